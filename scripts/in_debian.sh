#!/bin/sh
# Runs a command on a copy of this checkout inside another Debian release. Needs root.
#   scripts/in_debian.sh trixie .ci/run
set -eu
release=$1
shift
root=$(cd "$(dirname "$0")/.." && pwd)
system=${DEBIAN_ROOTS:-/var/tmp/groundwave-debian}/$release

if [ ! -e "$system/ready" ]; then
    "$root/scripts/need.sh" debootstrap
    mkdir -p "$system"
    debootstrap --variant=minbase --include=ca-certificates "$release" "$system"
    touch "$system/ready"
fi
# The copy reaches the package servers as this machine does.
cp /etc/resolv.conf /etc/hosts "$system/etc/"
cp /etc/ssl/certs/ca-certificates.crt "$system/etc/host-certificates.crt"

mkdir -p "$system/work/groundwave"
find "$system/work/groundwave" -mindepth 1 -maxdepth 1 ! -name '.venv*' -exec rm -r {} +
(cd "$root" && git ls-files -co --exclude-standard | tar -c --ignore-failed-read -T -) |
    tar -x -C "$system/work/groundwave"
[ ! -d "$root/../shared" ] || cp -ru "$root/../shared" "$system/work/"

# The mounts live in a namespace of their own, and end with the command.
exec unshare --mount sh -c '
    system=$1 && shift
    mount --rbind /proc "$system/proc" && mount --rbind /dev "$system/dev" &&
    exec chroot "$system" env -i -C /work/groundwave HOME=/root LANG=C.UTF-8 \
        PATH=/usr/sbin:/usr/bin PIP_CERT=/etc/host-certificates.crt "$@"' sh "$system" "$@"
