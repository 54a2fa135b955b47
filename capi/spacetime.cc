#include "capi/boundary.h"

using namespace beyondkerr;

int bk_spacetime_new(const bk_tables* tables, const char* theories, const double* zetas,
                     size_t count, double mass, double spin, int form, bk_spacetime** out,
                     char* error, size_t error_size) {
  return bk_spacetime_new_within(tables, theories, zetas, count, mass, spin, form, 0, out, error,
                                 error_size);
}

int bk_spacetime_new_within(const bk_tables* tables, const char* theories, const double* zetas,
                            size_t count, double mass, double spin, int form, double tolerance,
                            bk_spacetime** out, char* error, size_t error_size) {
  const Message message(error, error_size);
  return make_handle(out, message, [&](Status& status) {
    require_pointer(theories, "theories");
    if (count > 0) require_pointer(zetas, "zetas");
    if (form != BK_FORM_PUBLISHED && form != BK_FORM_UNIFORM) {
      throw Error(
          Status::kBadArgument,
          "form " + std::to_string(form) + " must be BK_FORM_PUBLISHED (0) or BK_FORM_UNIFORM (1)");
    }
    BlackHole spacetime = make_black_hole(tables_or_builtin(tables), theories, {zetas, count},
                                          {mass, spin}, static_cast<Form>(form), tolerance);
    if (const auto warning = spacetime.warning()) {
      message.set(*warning);
      status = Status::kLargeCoupling;
    }
    return spacetime;
  });
}

void bk_spacetime_free(bk_spacetime* spacetime) { delete spacetime; }

int bk_spacetime_resummed(const bk_spacetime* spacetime, bk_spacetime** out, char* error,
                          size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    require_pointer(spacetime, "spacetime");
    BlackHole copy = *spacetime;
    if (copy.first_order) copy.first_order->resum();
    return copy;
  });
}

const char* bk_instruction_set(const bk_spacetime* spacetime) {
  return spacetime == nullptr ? nullptr : spacetime->kernels().name;
}

int bk_spacetime_with_instruction_set(const bk_spacetime* spacetime, const char* name,
                                      bk_spacetime** out, char* error, size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    require_pointer(spacetime, "spacetime");
    require_pointer(name, "name");
    BlackHole copy = *spacetime;
    copy.use(kernels_named(name));
    return copy;
  });
}
