"""UNIFAC (Fredenslund 1975), modified UNIFAC (Dortmund) and modified UNIFAC 2.0 (Hayer et al. 2025).

Groups interact by psi_mk = exp(-(a_mk/T + b_mk + c_mk T)). Psi depends on the main group alone, so the
subgroups' surfaces are summed by main group first, which keeps the matrices small.
"""

from collections.abc import Sequence
from functools import cache
from itertools import combinations

import msgspec
import numpy as np

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import Message, all_of
from flashpoint_gui.base.paths import resource
from flashpoint_gui.compounds.compound import Compound, Groups
from flashpoint_gui.liquid.activity import ActivityModel, Terms
from flashpoint_gui.liquid.surfaces import Combinatorial, residual_slopes, residual_sums
from flashpoint_gui.notices import about_models as about


class GroupTable(msgspec.Struct, frozen=True):
    name: str
    modified: bool
    main_groups: dict[int, str]
    subgroups: dict[int, tuple[int, float, float]]  # main group, R, Q
    interactions: dict[int, dict[int, tuple[float, float, float]]]

    def groups_of(self, compound: Compound) -> Groups:
        """Empty where the table cannot describe the compound."""
        groups = compound.dortmund_groups if self.modified else compound.unifac_groups
        known = all(number in self.subgroups for number, _ in groups)
        return groups if known and any(self.subgroups[number][2] for number, _ in groups) else ()

    def size_of(self, compound: Compound) -> tuple[float, float]:
        """The molecule's r and q."""
        parts = [(self.subgroups[number], count) for number, count in self.groups_of(compound)]
        return sum(group[1] * n for group, n in parts), sum(group[2] * n for group, n in parts)

    def main_groups_of(self, compounds: Sequence[Compound]) -> list[int]:
        return sorted({self.subgroups[number][0] for c in compounds for number, _ in self.groups_of(c)})

    def gap(self, compounds: Sequence[Compound]) -> Message | None:
        """Why the table does not cover the mixture; None if it does."""
        if unknown := [compound.name for compound in compounds if not self.groups_of(compound)]:
            return about.NO_GROUPS(model=self.name, names=all_of(unknown))
        for m, k in combinations(self.main_groups_of(compounds), 2):
            if k not in self.interactions.get(m, {}) or m not in self.interactions.get(k, {}):
                holders = [c.name for c in compounds if {m, k} & set(self.main_groups_of([c]))]
                pair = all_of([self.main_groups[m], self.main_groups[k]])
                return about.NO_INTERACTION(model=self.name, groups=pair, names=all_of(holders))
        return None


@cache
def group_table(model_id: str) -> GroupTable:
    return msgspec.json.decode(resource(f"models/{model_id}.json").read_bytes(), type=GroupTable)


def size_from_groups(compound: Compound) -> tuple[float, float]:
    """UNIQUAC's r and q, as the sums of R and Q over the compound's groups in original UNIFAC."""
    r, q = group_table("unifac").size_of(compound)
    if not q:
        raise InputError(
            f"UNIQUAC needs r and q of {compound.name}, and its UNIFAC groups are not known. Enter them "
            "with the pair's parameters."
        )
    return r, q


class Unifac(ActivityModel):
    """ln gamma_i = combinatorial part + sum_k q_ik (F_k(pure i) - F_k(mixture)), at temperatures in K.

    q_ik is the surface of main group k in molecule i, and F is ``residual_sums``. The tables were fitted to
    liquids at about 275 to 425 K and near atmospheric pressure.
    """

    def __init__(self, table: GroupTable, compounds: Sequence[Compound]) -> None:
        if gap := table.gap(compounds):
            raise InputError(f"{gap}. Choose Automatic or another model.")
        main = table.main_groups_of(compounds)
        surfaces = np.zeros((len(compounds), len(main)))
        for row, compound in zip(surfaces, compounds, strict=True):
            for number, count in table.groups_of(compound):
                group, _, surface = table.subgroups[number]
                row[main.index(group)] += count * surface
        r, q = np.array([table.size_of(compound) for compound in compounds]).T
        self._surfaces, self._q = surfaces, q
        self._combinatorial = Combinatorial(r, q, 0.75 if table.modified else 1.0)
        self._exponents = -np.array(
            [(0.0, 0.0, 0.0) if m == k else table.interactions[m][k] for m in main for k in main]
        )
        # The pure liquids' reference term is sum_k q_ik ln(sum_m theta_im psi_mk), over the groups that i
        # has.
        owners, groups = np.nonzero(surfaces)
        entries = np.arange(len(owners))
        pure_sums = np.zeros((len(owners), len(main), len(main)))
        pure_sums[entries, :, groups] = (surfaces / q[:, None])[owners]
        self._pure_sums = pure_sums.reshape(len(owners), -1)
        self._pure_weights = np.zeros((len(compounds), len(owners)))
        self._pure_weights[owners, entries] = surfaces[owners, groups]

    def composition_terms(self, x: Array) -> Terms:
        combinatorial, surface = self._combinatorial(x)
        return combinatorial, self._surfaces.T @ x / surface

    def temperature_terms(self, temperature: Array) -> Terms:
        psi = self._exponents[:, ::2] @ np.array([1 / temperature, temperature])
        psi += self._exponents[:, 1:2]
        np.exp(psi, out=psi)
        size = self._surfaces.shape[1]
        return psi.reshape(size, size, -1), self._pure_weights @ np.log(self._pure_sums @ psi)

    def combine(self, of_composition: Terms, of_temperature: Terms) -> Array:
        (combinatorial, theta), (psi, pure) = of_composition, of_temperature
        return combinatorial + pure - self._surfaces @ residual_sums(psi, theta)

    def derivatives(self, x: Array, ln_gamma: Array, of_temperature: Terms) -> Array:
        surfaces, surface = self._surfaces, self._q @ x
        # The 1 comes from the shares' sum, which stays 1 when a molecule is added.
        slopes = (1 - residual_slopes(of_temperature[0], surfaces.T @ x / surface)) / surface
        by_molecule = (surfaces @ slopes.reshape(len(slopes), -1)).reshape(len(x), len(slopes), -1)
        return self._combinatorial.derivatives(x) + surfaces @ by_molecule
