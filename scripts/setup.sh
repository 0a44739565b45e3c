# shellcheck shell=bash
# Sourced by the other scripts: what the project needs, and how to install and build it. All messages go to stderr.
set -o pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
build=$root/build

# Debian's and Ubuntu's names.
# shellcheck disable=SC2034  # each script uses some of the lists
{
    base_packages=(g++ cmake ninja-build pkg-config libcli11-dev libedit-dev libfmt-dev liblzma-dev libspdlog-dev
        libtomlplusplus-dev libzstd-dev nlohmann-json3-dev)
    gui_packages=(libsdl2-dev libimgui-dev libstb-dev libgl-dev libgl1-mesa-dri libdecor-0-plugin-1-cairo
        fonts-dejavu-core)
    test_packages=(cc65 doctest-dev dpkg-dev file tmux x11-xkb-utils xvfb xauth xdotool)
    lint_packages=(git clang clang-format clang-tidy shellcheck)
    fuzz_packages=(clang libclang-rt-dev)
    bench_packages=(64tass cc65 time)
}

say() { printf '%s\n' "$*" >&2; }

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# Prints those of the named packages that are not installed.
missing_packages() {
    local installed package
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
    for package; do
        [[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || printf '%s\n' "$package"
    done
}

has_packages() { has_apt && [[ -z $(missing_packages "$@") ]]; }

# Runs a command while no other copy of these scripts is installing or building in this checkout.
locked() {
    mkdir -p "$build"
    if ! command -v flock >/dev/null; then
        "$@"
        return
    fi
    (
        flock -n 9 || { say "Waiting for another build of this checkout..." && flock 9; }
        "$@" 9>&-
    ) 9>"$build/.lock"
}

install_missing() {
    local missing apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=600)
    mapfile -t missing < <(missing_packages "$@")
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            say "As root, run this and then try again: apt-get install ${missing[*]}"
            return 1
        fi
        apt=(sudo "${apt[@]}")
    fi
    say "Installing ${missing[*]}"
    # One unreachable source fails the update, though the others may have all that is needed.
    "${apt[@]}" update || say "The package lists could not all be updated; trying with what there is."
    if ! "${apt[@]}" install -y --no-install-recommends "${missing[@]}"; then
        say "Could not install: ${missing[*]}"
        return 1
    fi
}

# Installs the named packages. Without apt it can only name them, should the build then fail.
need() {
    needed=("$@")
    if has_apt && ! has_packages "$@"; then locked install_missing "$@" </dev/null >&2; fi
}

# configure DIRECTORY NAME=VALUE...: runs CMake, unless the directory already has these settings.
configure() {
    local directory=$1 cache=$1/CMakeCache.txt setting options=() current=true
    shift
    if [[ -f $cache ]] && ! grep -qxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$cache"; then
        rm -rf "$cache" "$directory/CMakeFiles"  # the checkout has been moved or copied
    fi
    [[ -f $cache && (-f $directory/build.ninja || -f $directory/Makefile) ]] || current=false
    for setting; do
        options+=("-D$setting")
        grep -qsx "${setting%%=*}:[A-Z]*=${setting#*=}" "$cache" || current=false
    done
    $current && return
    if [[ ! -f $cache ]] && command -v ninja >/dev/null; then options+=(-G Ninja); fi
    if ! cmake -S "$root" -B "$directory" --no-warn-unused-cli "${options[@]}"; then
        rm -f "$directory/build.ninja" "$directory/Makefile"
        has_apt || say "There is no apt here. Install your system's equivalents of: ${needed[*]}"
        return 1
    fi
}

# compile DIRECTORY TARGET...: silent when there is nothing to do.
compile() {
    local directory=$1
    shift
    cmake --build "$directory" --parallel "$(processors)" --target "$@" |
        { grep --line-buffered -v -e 'Re-checking globbed directories' -e '^ninja: no work to do' || true; }
}

processors() { nproc 2>/dev/null || getconf _NPROCESSORS_ONLN; }

# The window and the tests are configured when they are wanted or their packages are there anyway,
# so that going from one script to another rebuilds nothing.
configure_and_compile() {
    local gui=OFF tests=OFF
    if [[ " ${needed[*]} " == *" ${gui_packages[0]} "* ]] || has_packages "${gui_packages[@]}"; then gui=ON; fi
    if [[ " ${needed[*]} " == *" ${test_packages[0]} "* ]] || has_packages "${test_packages[@]}"; then tests=ON; fi
    configure "$build" LISP6502_GUI=$gui BUILD_TESTING=$tests && compile "$build" "$@"
}

# Builds the named targets in build/. Call `need` first.
build_targets() { locked configure_and_compile "$@" </dev/null >&2; }
