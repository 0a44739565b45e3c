#!/usr/bin/env bash
# scale.sh PROGRAM LIBRARY: at scale 2, which the preloaded library imitates, the window has the very pixels of one that
# is twice as large, and a click lands where it points.
set -euo pipefail
gui=$1 scaled_desktop=$2
# shellcheck source=tests/gui/checks.sh
source "$(dirname "$0")/checks.sh"

# The screen has one window above the other, and a strip beside them for the pointer.
start_display 1300x1440
half=$((1300 * 720 * 4))
xdotool mousemove 1295 0

halves_match() {
    tail -c $((2 * half)) Xvfb_screen0 >both
    cmp -s -n $half -i 0:$half both both && (($(head -c $half both | gzip -1 | wc -c) > 30000))  # and are not blank
}

XDG_CONFIG_HOME=$scratch/other open_window "$gui" --size 1280x720 --font-size 22
xdotool windowmove "$window" 0 720
other_pids=$window_pid
open_window env LD_PRELOAD="$scaled_desktop" ASAN_OPTIONS=verify_asan_link_order=0 "$gui" --size 640x360 --font-size 11
xdotool windowmove "$window" 0 0
eventually "the window is not as sharp as one that is twice as large" halves_match

xdotool mousemove 1220 14 click 1 key ctrl+q
expect_status 0 "quitting"
grep -qF '"layout": "Lisp"' "$settings" || fail "a click missed the Lisp layout"
