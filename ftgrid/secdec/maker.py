"""A child process that calls pySecDec's `make_package` for each line of JSON that it reads.

`make_package` writes into the working directory and cannot be interrupted, so it gets a process of its own.
"""

import contextlib
import io
import json
import os
import sys


def main() -> None:
    from pySecDec.code_writer import make_package

    for line in sys.stdin:
        token, folder, arguments = json.loads(line)
        os.chdir(folder)
        with contextlib.redirect_stdout(io.StringIO()):
            make_package(**arguments, processes=1)
        print("@" + json.dumps([token, None, None]), flush=True)


if __name__ == "__main__":
    main()
