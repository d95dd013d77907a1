from argparse import Namespace

import numpy as np

from chasles.errors import ChaslesError
from chasles.results.tables import table_columns
from chasles.studies.forces import undetermined
from chasles.studies.motors import motor_notes
from chasles.studies.notes import column_notes
from chasles.studies.requirements import unmet_notes
from chasles_app.cli import options as chosen
from chasles_app.shell.launch import print_message


def run(options: Namespace) -> int:
    case = chosen.chosen_run(options)
    names = chosen.chosen_columns(case.mechanism, options)
    if options.at is None:
        inputs = chosen.chosen_inputs(case, options)
    elif (options.first, options.last, options.step) == (None, None, None):
        inputs = np.array([chosen.input_value(case, "--at", options.at)])
    else:
        raise ChaslesError("Give either --at, or --from, --to and --step.")
    motion = case.checked_motion(inputs)
    plotted = [] if options.preset is None else chosen.plotted_columns(case.mechanism, options)
    asked = names or list(dict.fromkeys([*motion, *plotted]))
    if not names:
        left_out = undetermined(case, asked)
        names = [name for name in asked if name not in left_out]
    table = table_columns(case, motion, names, options.si)
    # What a structure leaves open is half of its answer.
    notes = column_notes(case, motion, asked if case.mechanism.is_structure else names)
    notes += unmet_notes(case) + motor_notes(case)
    chosen.print_table(table, options)
    for note in notes:
        print_message(note, options.language)
    return 0
