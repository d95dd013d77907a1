"""What both programs of the stand-alone folder run."""

import sys

if sys.argv[1:3] == ["-P", "-c"]:
    # The Theory page starts `sys.executable` to derive, and here that is this very program.
    from chasles_app.render.theory.typeset import serve

    serve()
elif "no_console" in sys._xoptions:
    from chasles_app.cli.no_console import main

    sys.exit(main())
else:
    from chasles_app.cli import main

    sys.exit(main())
