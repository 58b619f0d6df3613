"""Runs a console on a pseudo-terminal, and prints the seconds until its first prompt."""
import os
import pty
import sys
import time

start = time.perf_counter()
pid, terminal = pty.fork()
if pid == 0:
    os.execvpe(sys.argv[1], sys.argv[1:], dict(os.environ, TERM="xterm-256color"))
seen = b""
while b">" not in seen.rpartition(b"\x1b[?2004h")[2] or b"\x1b[?2004h" not in seen:
    seen += os.read(terminal, 4096)
print(time.perf_counter() - start)
os.write(terminal, b"\x04")
os.waitpid(pid, 0)
