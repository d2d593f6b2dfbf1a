"""``flashpoint fit``"""

from argparse import Namespace
from typing import Any

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import listed
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.cli.inputs import catalogue, options_from
from flashpoint_gui.cli.output import print_json, print_lines
from flashpoint_gui.files.lab_tables import read_lab_table
from flashpoint_gui.files.request import with_pure_values
from flashpoint_gui.files.result_json import notices_json
from flashpoint_gui.files.scenario_file import read_scenario
from flashpoint_gui.liquid.pairs import PAIR_MODELS
from flashpoint_gui.prediction.model_choice import MODEL_NAMES
from flashpoint_gui.scenario.edits import changed, mixture
from flashpoint_gui.scenario.kept_pairs import keep_pair
from flashpoint_gui.studies.fit import Fit, fit_all
from flashpoint_gui.studies.measurements import readings_of
from flashpoint_gui.studies.resolver import Resolver


def run(options: Namespace) -> int:
    if options.model not in (*PAIR_MODELS, "all"):
        raise InputError(f"'{options.model}' cannot be fitted. Choose {listed([*PAIR_MODELS, 'all'], 'or')}.")
    own = read_scenario(options.scenario).compounds if options.scenario else ()
    resolver = Resolver(catalogue(), own)
    compounds = [resolver.compound(name) for name in options.pair or ()]
    readings = readings_of(
        read_lab_table(options.table, resolver, compounds or own), resolver, options.basis or "mass"
    )
    if not readings.measurements:
        raise InputError("The table holds only open-cup readings, and a fit needs closed-cup ones.")
    if not compounds:
        binaries = {
            m.keys: [readings.compounds[key] for key, _ in m.amounts]
            for m in readings.measurements[::-1]
            if len(m.keys) == 2
        }
        if not binaries:
            raise InputError(
                "The table holds no blend of exactly two compounds, and only those can be fitted."
            )
        compounds, *others = binaries.values()
        if others:
            example = " ".join(f'"{compound.name}"' for compound in compounds)
            raise InputError(
                f"The table holds {len(binaries)} different pairs of compounds. Choose one, as in "
                f"--pair {example}."
            )
    scenario = changed(
        mixture([(compound, 1.0) for compound in compounds]), measurements=readings.measurements
    )
    models = PAIR_MODELS if options.model == "all" else [options.model]
    fits = fit_all(
        with_pure_values(scenario, options_from(options).flash_points, resolver),
        (compounds[0].key, compounds[1].key),
        options.loss,
        models=models,
    )
    if options.keep:
        keep_pair(fits[0].pair)
    if options.json:
        ranking = [_as_json(fit, readings.notices) for fit in fits]
        print_json(ranking[0] | ({"ranking": ranking} if options.model == "all" else {}))
        return 0
    for rank, fit in enumerate(fits):
        if rank > 0:
            print()
        print_lines(_as_lines(fit), (*fit.notices, *readings.notices))
    return 0


def _as_json(fit: Fit, about_table: tuple[Notice, ...]) -> dict[str, Any]:
    pair = fit.pair
    return {
        "model": pair.model,
        "compounds": fit.names,
        "parameters": {"A12": pair.a12, "A21": pair.a21}
        | ({"alpha": pair.alpha} if "alpha" in pair.theory.constants else {}),
        "parameter_unit": pair.theory.unit or None,
        "convention": pair.theory.convention,
        "aad_K": round(fit.score.aad, 4),
        "percent_aad": fit.score.percent_aad and round(fit.score.percent_aad, 4),
        "leave_one_out_aad_K": fit.left_out_aad and round(fit.left_out_aad, 4),
        "points": fit.points,
        "notices": notices_json((*fit.notices, *about_table)),
    }


def _as_lines(fit: Fit) -> list[tuple[str, str]]:
    unseen = "" if fit.left_out_aad is None else f"; {fit.left_out_aad:.2f} K on points left out"
    return [
        ("Model", f"{MODEL_NAMES[fit.pair.model]} for {fit.names[0]} (1) + {fit.names[1]} (2)"),
        ("Parameters", fit.pair.summary),
        ("Convention", fit.pair.theory.convention),
        ("Mean error", f"{fit.score.aad:.2f} K over {fit.points} points{unseen}"),
    ]
