"""The records of all activity models, collected from the files in ``liquid/models``."""

import importlib

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.messages import listed
from flashpoint_gui.liquid.models import model_files
from flashpoint_gui.liquid.theory import PairTheory, PredictiveTheory

AUTOMATIC = "auto"


def _collect() -> dict[str, PairTheory | PredictiveTheory]:
    theories = []
    for model_id, module in model_files().items():
        theory = importlib.import_module(module).THEORY
        if theory.id != model_id:
            raise ImportError(f"{module} must define the model '{model_id}', not '{theory.id}'")
        theories.append(theory)
    return {theory.id: theory for theory in sorted(theories, key=lambda theory: theory.position)}


THEORIES = _collect()
PAIR_THEORIES = {theory.id: theory for theory in THEORIES.values() if isinstance(theory, PairTheory)}
MODEL_NAMES = {AUTOMATIC: "Automatic"} | {theory.id: theory.name for theory in THEORIES.values()}
MODEL_IDS = tuple(MODEL_NAMES)


def check_model_id(model_id: str) -> None:
    if model_id not in MODEL_IDS:
        raise InputError(f"There is no model '{model_id}'. Choose {listed(MODEL_IDS, 'or')}.")


def pair_theory(model_id: str) -> PairTheory:
    if model_id not in PAIR_THEORIES:
        raise InputError(
            f"'{model_id}' is not a model with pair parameters. Choose {listed(PAIR_THEORIES, 'or')}."
        )
    return PAIR_THEORIES[model_id]
