# An implementation that checks only the version, and so accepts a bad session id.
read -r version
[ "$version" = 1 ] || { echo "unknown version $version" >&2; exit 1; }
