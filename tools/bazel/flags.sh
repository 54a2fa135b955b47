# Sourced for $bazel_flags: $BAZEL_FLAGS, and MODULE.bazel where Debian's own rules are not there to use.
read -ra bazel_flags <<<"${BAZEL_FLAGS:-}"
if [[ ! -d /usr/share/bazel/rules/cc || $(bazel --version) =~ ^bazel\ ([89]|[1-9][0-9])\. ]]; then
  [[ " ${BAZEL_FLAGS:-} " == *" --config=modules "* ]] || bazel_flags+=(--config=modules)
fi
# Debian 12's Bazel would compile the tables' reader a second time, for the tool that embeds them.
if [[ $(bazel --version) == 'bazel no_version' && $(dpkg-query -W -f '${Version}' bazel-bootstrap 2>&1) == 4.* &&
  ${BAZEL_FLAGS:-} != *distinct_host* ]]; then
  bazel_flags+=(--nodistinct_host_configuration)
fi
export BAZEL_FLAGS=${bazel_flags[*]:-}
