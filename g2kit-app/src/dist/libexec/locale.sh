# shellcheck shell=sh
# For the launchers to source: sees to a locale in which Java can open a file whose name is not ASCII.

# Java falls back on ASCII if any one of the locale variables names a locale that is not installed. Then `locale`
# complains, so its answer has a space in it.
case $(locale charmap 2>&1) in
  '' | *' '* | ANSI_X3.4-1968 | US-ASCII)
    # Older versions of macOS have no C.UTF-8.
    if [ "$(env LC_ALL=C.UTF-8 locale charmap 2>&1)" != UTF-8 ] && [ "$(env LC_ALL=en_US.UTF-8 locale charmap 2>&1)" = UTF-8 ]; then
      export LC_ALL=en_US.UTF-8
    else
      export LC_ALL=C.UTF-8
    fi
    ;;
esac
