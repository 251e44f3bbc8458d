#!/bin/sh
# Installs the package $1, runs "pcu" with the other arguments as the service's user, and purges the package.
# Run it in a mount namespace of its own: overlays then keep the machine as it is.
package=$1
shift
mkdir layers
mount -t tmpfs none layers
for top in etc usr var; do
    mkdir layers/$top layers/$top.work
    mount -t overlay -o "lowerdir=/$top,upperdir=$PWD/layers/$top,workdir=$PWD/layers/$top.work" none /$top
done
# Hides a running systemd from the maintainer scripts.
mount -t tmpfs none /run
cd /

# Slim images leave manuals out.
dpkg --path-include='*' --no-triggers --install "$package"
man pcu
test -f /usr/share/doc/modular-pcu/docs/operating.md
test -f /usr/share/doc/modular-pcu/copyright -a -f /usr/share/doc/modular-pcu/licences/Apache-2.0
test -f /usr/share/modular-pcu/share/prometheus/alerts.yml
for unit in modular-pcu.service modular-pcu@one.service; do
    systemd-analyze verify "$unit"
    # An exposure of 2.0 out of 10.
    systemd-analyze security --offline=true --threshold=20 "$unit" >/dev/null
done

# Osmocom's units run the BTS at 11, and the sentry needs one step more than the radio thread.
priority=$(sed -n 's/.*--realtime \([0-9]*\).*/\1/p' /lib/systemd/system/modular-pcu.service)
test "$priority" -gt 11 -a "$priority" -lt "$(sed -n 's/^LimitRTPRIO=//p' /lib/systemd/system/modular-pcu.service)"

# The BTS's unit as Debian 13 and Osmocom name it. Each must come to share /tmp and to admit the PCU's group.
for unit in osmo-bts osmo-bts-trx osmo-bts-virtual; do
    printf '[Service]\nExecStart=/bin/true\nPrivateTmp=true\n' >/lib/systemd/system/$unit.service
    SYSTEMD_LOG_LEVEL=debug systemd-analyze verify --man=no $unit.service 2>/dev/null |
        sed -n "/-> Unit $unit.service:/,/-> Unit /p" >/run/unit
    grep -q 'PrivateTmp: no' /run/unit
    grep -q 'Group: osmocom' /run/unit
    grep -q 'UMask: 0002' /run/unit
done

as_service="setpriv --reuid=modular-pcu --regid=modular-pcu --groups=osmocom --no-new-privs env -i PATH=/usr/bin:/bin"
# shellcheck disable=SC2046 # The unit's own command line, word by word.
$as_service $(sed -n 's/^ExecStart=\(.*\) .PCU_FLAGS/\1/p' /lib/systemd/system/modular-pcu.service) --check-config
$as_service test -w /etc/modular-pcu -a -w /etc/modular-pcu/osmo-pcu.cfg
$as_service pcu "$@"

dpkg --no-triggers --purge modular-pcu
test ! -e /usr/bin/pcu -a ! -e /usr/share/modular-pcu -a ! -e /etc/modular-pcu
