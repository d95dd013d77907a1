import sys

from chasles_app.cli import main

sys.exit(main())
