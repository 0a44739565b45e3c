# Sourced by the benchmarks that compare with release 1.0.0. They set $build and $scratch.
# shellcheck shell=bash disable=SC2154

# Writes $scratch/released.rom and its modules. In an image of version 1, each part follows its length in four bytes.
unpack_released_rom() {
    local image=$build/tests/samples/first-release.image at=14 part length
    for part in ram rom modules; do
        length=$(od -An -tu4 --endian=little -j $at -N 4 "$image")
        dd if="$image" of="$scratch/released.$part" iflag=skip_bytes,count_bytes skip=$((at + 4)) count=$((length)) status=none
        at=$((at + 4 + length))
    done
}
