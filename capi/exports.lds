BEYONDKERR_1 {
  global:
    bk_*;
  local:
    *;
};
