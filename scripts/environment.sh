# Sourced by the scripts beside it. Installs what is missing, with every message on stderr, and exports
# the environment in which QGIS's own Python imports this checkout as `qanat`.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
PYTHON=${QANAT_PYTHON:-/usr/bin/python3}  # the python3 first on PATH may not be the one QGIS uses
CACHE=${QANAT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/qanat}
STATE=$CACHE/checkouts/$(printf %s "$ROOT" | cksum | cut -d' ' -f1)
mkdir -p "$STATE/plugins"

# Runs a command while no other script is setting up.
exclusively() { (flock 9 && "$@") 9>"$CACHE/lock" >&2 </dev/null; }

apt_has() {
    [ "$(dpkg-query -W -f='${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed)" -ge $# ]
}

apt_install() {
    apt_has "$@" && return
    local root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || root=(sudo "${root[@]}")
    echo "Installing from apt: $*"
    "${root[@]}" apt-get update -qq && "${root[@]}" \
        apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends "$@"
}

need_apt() { apt_has "$@" || exclusively apt_install "$@"; }

# Installs the packages of a requirements file, once for each version of it and of the system's Python.
need_pip() {
    local stamp
    stamp=$QANAT_PACKAGES/.has-$({ cat "$1"; dpkg-query -W python3 python3-numpy; } | cksum | cut -d' ' -f1)
    [ -e "$stamp" ] || { exclusively "$PYTHON" -m qanat.plugin.dependencies "$1" && touch "$stamp"; }
}

[ -L "$STATE/plugins/qanat" ] || ln -sfn "$ROOT" "$STATE/plugins/qanat"
export QANAT_PACKAGES=$CACHE/packages
export NUMBA_CACHE_DIR=$STATE/numba
export QANAT_COMPILE_AHEAD=${QANAT_COMPILE_AHEAD:-0}  # a script compiles only what it uses
export QANAT_REUSE_FOLDER=${QANAT_REUSE_FOLDER:-$STATE/reuse}
export QGIS_PLUGINPATH=$STATE/plugins
export QGIS_CUSTOM_CONFIG_PATH=$STATE/qgis
export PYTHONPATH=$STATE/plugins${PYTHONPATH:+:$PYTHONPATH}
export PYTHONNOUSERSITE=1
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}
if [ -z "${XDG_RUNTIME_DIR:-}" ]; then
    export XDG_RUNTIME_DIR=$STATE/run
    [ -d "$XDG_RUNTIME_DIR" ] || mkdir -m 700 -p "$XDG_RUNTIME_DIR"
fi
# Embedded Python finds its standard library from the first python3 on PATH.
export PATH=$(dirname "$PYTHON"):$PATH

need_apt qgis qgis-providers python3-qgis python3-gdal python3-numpy python3-scipy python3-matplotlib \
    python3-pip ca-certificates fonts-dejavu-core
need_pip "$ROOT/requirements.txt"

# Sets PACKAGES, the folder that holds the pip packages, and puts it on Python's path.
use_packages() {
    PACKAGES=$("$PYTHON" -m qanat.plugin.dependencies --folder)
    export PYTHONPATH=$PYTHONPATH:$PACKAGES
}
