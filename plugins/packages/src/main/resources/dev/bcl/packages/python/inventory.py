# Describes the Python that runs it, one tab-separated record a line. Without arguments it lists
# what pip installed; with the names of packages, it lists the packages that need them.
import sys

sys.path[:] = [folder for folder in sys.path if folder]  # Import nothing from the working directory.

import os
import sysconfig


def emit(*fields):
    sys.stdout.buffer.write(os.fsencode("\t".join(fields) + "\n"))


def lines(folder, name):
    try:
        with open(os.path.join(folder, name), encoding="utf-8", errors="replace") as file:
            yield from file
    except OSError:
        return


def describe(site, info):
    # The system's own packages have no installer, or name another.
    if "".join(lines(info, "INSTALLER")).strip() not in ("pip", "uv"):
        return
    headers = {}
    for line in lines(info, "METADATA"):
        key, _, value = line.partition(":")
        headers.setdefault(key, value.strip())
        if "Name" in headers and "Version" in headers:
            break
    else:
        return
    outside = (line.split(",")[0] for line in lines(info, "RECORD") if line.startswith(".."))
    files = (os.path.normpath(os.path.join(site, path)) for path in outside)
    programs = [file for file in files if os.path.basename(os.path.dirname(file)) in ("bin", "Scripts")]
    marks = [name for name in ("REQUESTED", "direct_url.json") if os.path.exists(os.path.join(info, name))]
    emit("package", headers["Name"], headers["Version"], ",".join(marks), site, *programs)


def inventory():
    isolated = sys.prefix != sys.base_prefix
    marker = os.path.join(sysconfig.get_path("stdlib"), "EXTERNALLY-MANAGED")
    kind = "venv" if isolated else "managed" if os.path.exists(marker) else "plain"
    emit("python", kind, sysconfig.get_path("scripts"))
    for site in dict.fromkeys(sys.path):
        if os.path.isdir(site) and os.access(site, os.R_OK):
            for entry in sorted(os.listdir(site)):
                if entry.endswith(".dist-info"):
                    describe(site, os.path.join(site, entry))


def dependents(names):
    import re
    from importlib.metadata import distributions

    def canonical(requirement):
        return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]*", requirement).group()).lower()

    for package in distributions():
        needs = {canonical(each) for each in package.requires or [] if "extra" not in each.partition(";")[2]}
        if needs & set(map(canonical, names)):
            emit(package.metadata["Name"])


if sys.argv[1:]:
    dependents(sys.argv[1:])
else:
    inventory()
