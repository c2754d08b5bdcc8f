"""Runs a command in the foreground of a new pseudo-terminal, typing standard input and copying the screen to
standard output. At the end it reports on standard error how the command ended, and whether the terminal is cooked."""
import json
import os
import pty
import select
import signal
import sys
import termios

pid, terminal = pty.fork()
if pid == 0:
    os.execvp(sys.argv[1], sys.argv[1:])

sources = [terminal, 0]
while terminal in sources:
    for source in select.select(sources, [], [])[0]:
        try:
            data = os.read(source, 4096)
        except OSError:
            data = b""
        if data:
            os.write(1 if source == terminal else terminal, data)
        else:
            sources.remove(source)

code = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
cooked = termios.ICANON | termios.ECHO | termios.ISIG
report = {
    "status": signal.Signals(-code).name if code < 0 else code,
    "cooked": termios.tcgetattr(terminal)[3] & cooked == cooked,
}
json.dump(report, sys.stderr)
