"""The normal boiling point of an organic molecule: measured where the tables have it, else estimated."""

import math
from collections.abc import Sequence

import numpy as np
import pressures
from molecules import Molecule
from rdkit.Chem import GraphDescriptors, rdMolDescriptors
from sklearn.linear_model import Ridge
from sklearn.model_selection import GroupKFold
from sklearn.svm import SVR

from flashpoint_gui.base.arrays import Array
from flashpoint_gui.compounds.compound import Value

HIGHEST = 800.0  # K; nothing is known to boil higher, and it no longer matters

_POWER = 2.5  # along a homologous series, this power of the boiling point grows about evenly
_SCALE = 450.0  # K
_TOO_LOW = 35.0  # K below the estimate: a lone value there was taken under vacuum
_ROOM = 293.15  # K
_SMALL = 5  # atoms other than hydrogen
_GROUPS = """
    [CH3] [CX4H2;!R] [CX4H1;!R] [CX4H0;!R] [CX4H2;R] [CX4H1;R] [CX4H0;R] [CH2]=* [CX3H1;!R]=C [CX3H0;!R]=C
    [CX3H1;R]=C [CX3H0;R]=C [CX2H1] [CX2H0] [cH] [cH0;R1] [c;R2,R3] c[CH3] c-c c[CX3] C=CC=C C=CC=O
    [r3] [r4] [r5;A] [r5;a] [R2,R3;A] [!a]-c:c-[!a] [CX4;D3,D4][CX4;D3,D4] [CH3][O,N,S]
    [OH][CH2,CH3] [OH][CX4H1] [OH][CX4H0] [OH]c [OH]C=O [OH][#7] [OH]ccC=O [OH][CX4][CX4][OX2H0,NX3]
    [OX2;!R]([CX4])[CX4] [OX2;R] [OX2H0]c o [OX2][CX4][OX2] [CH]=O [#6][CX3;!R](=O)[#6] [#6][#6;R](=O)[#6]
    [CX3;!R](=O)[OX2H0] [#6;R](=O)[#8;R] [CH](=O)O OC(=O)O O=COC=O O=C[F,Cl,Br] O=C[CX4,O]C=O O=CC=O OO
    [NH2][CX4] [NH2]c [NX3H1;!R] [NX3H1;R] [NX3H0;!R] [NX3H0;R] [nX2] [nH] [nX3H0] nn ncn [NX2]=C N=C=O
    N=C=S C#N [N+](=O)[O-] c[N+](=O)[O-] [NX2]=O O[#7] N-N N=N [NH2]C=O [#7H1][#6]=O [#7X3H0][#6]=O
    [#7][#6](=O)[#7,#8] O=[#6][#7][#6]=O F Fc [CX4](F)(F)F [CX4](F)F Cl Clc ClC=C [CX4](Cl)Cl Br Brc I
    [F,Cl,Br][#6][#6]~[#8] [SH] [SX2H0] s SS [SX3]=O [SX4] [SX4][OH,NH2,NH] [SX1] [#15] P=O [#15]O
    [#14] [#14]O [#14]O[#14] [#14]Cl [#14][CH3] [#14]N
""".split()  # noqa: SIM905
_POLAR = ("[OH]", "[OH]C=O", "[#7;!H0]", "[#7][#6]=O", "[#6]=O", "C#N", "[N+][O-]", "[#16,#15]=O", "F")


def features(molecule: Molecule) -> list[float]:
    structure = molecule.structure
    size = structure.GetNumHeavyAtoms()
    polar = [molecule.count(smarts) for smarts in _POLAR]
    donors = rdMolDescriptors.CalcNumHBD(structure)
    return [
        *map(molecule.count, _GROUPS),
        # A polar group counts for more in a small molecule, and two that bond to each other for more still.
        *(3 * count / math.sqrt(size) for count in polar),
        min(donors, 4) ** 2 / 2,
        math.sqrt(size),
        structure.GetRingInfo().NumRings(),
        GraphDescriptors.Chi1(structure),
        20 * molecule.molar_mass,
    ]


class BoilingModel:
    """Group contributions, which extrapolate, and a support vector regression of what they miss."""

    def __init__(self, x: Array, kelvin: Array) -> None:
        target = (kelvin / _SCALE) ** _POWER
        # Weighted so that the errors count in kelvin; then again, so that misprints count for little.
        weights = base = (kelvin / _SCALE) ** (2 - 2 * _POWER)
        for _ in range(6):
            self._groups = Ridge(alpha=0.3).fit(x, target, sample_weight=weights)
            misses = kelvin - self._by_groups(x)
            weights = base / (1 + (misses / 20) ** 2)
        self._rest = SVR(C=30, epsilon=2, gamma=0.1).fit(_damped(x), misses)

    def __call__(self, x: Array) -> Array:
        return np.minimum(self._by_groups(x) + self._rest.predict(_damped(x)), HIGHEST)

    def _by_groups(self, x: Array) -> Array:
        return _SCALE * np.maximum(self._groups.predict(x), 0.05) ** (1 / _POWER)


def _damped(x: Array) -> Array:
    return np.log1p(x)


class BoilingPoints:
    def __init__(self, molecules: Sequence[Molecule]) -> None:
        listed = [(molecule, _measured(molecule, lone=True)) for molecule in molecules]
        known = [(molecule, value.value) for molecule, value in listed if value]
        x = np.array([features(molecule) for molecule, _ in known])
        kelvin = np.array([value for _, value in known])
        self._model = BoilingModel(x, kelvin)
        # Stereoisomers share a fold, or each would give the other away.
        skeletons = [molecule.inchi_key[:14] for molecule, _ in known]
        estimates = np.empty_like(kelvin)
        for train, test in GroupKFold(5).split(x, groups=skeletons):
            estimates[test] = BoilingModel(x[train], kelvin[train])(x[test])
        self.held_out = {m.cas: float(estimate) for (m, _), estimate in zip(known, estimates, strict=True)}
        self.held_out_errors = estimates - kelvin

    def estimate(self, molecule: Molecule) -> Value:
        return Value(float(self._model(np.array([features(molecule)]))[0]), "", "estimated")

    def best(self, molecule: Molecule) -> Value:
        """Return the published boiling point, or the estimate where that looks taken under vacuum."""
        lone = _measured(molecule, lone=True)
        if lone and lone.value < _ROOM and molecule.structure.GetNumHeavyAtoms() <= _SMALL:
            # Nobody distils so small a molecule under vacuum, and groups describe it badly: by them
            # cyanogen is a dinitrile that boils 160 K too high.
            return lone
        if agreed := _measured(molecule, lone=False):
            estimate = self.held_out.get(molecule.cas, agreed.value)
            if agreed.value > estimate - 2 * _TOO_LOW:  # tables copy each other's vacuum values too
                return agreed
        estimated = self.estimate(molecule)
        return lone if lone and abs(lone.value - estimated.value) < _TOO_LOW else estimated


def _measured(molecule: Molecule, lone: bool) -> Value | None:
    value = pressures.boiling_point(molecule, [], checkable=lone)
    return value if value and value.kind == "published" and value.value < HIGHEST else None
