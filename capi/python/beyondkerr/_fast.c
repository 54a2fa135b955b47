/* One point at a time, without the cost of ctypes. It uses only Python's stable ABI, so one binary
 * serves 3.9 and later. Each function gives None for anything unusual, and the
 * caller then takes the general path. */
#define Py_LIMITED_API 0x03090000
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <math.h>

/* These stay in the stable ABI, though newer headers leave them out. What replaces them joined it
 * only in 3.11. */
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#if PY_VERSION_HEX >= 0x030D0000
PyAPI_FUNC(int) PyObject_AsReadBuffer(PyObject*, const void**, Py_ssize_t*);
PyAPI_FUNC(int) PyObject_AsWriteBuffer(PyObject*, void**, Py_ssize_t*);
#endif

typedef int (*Field)(void*, size_t, const double*, const double*, double*, double*, double*);
typedef int (*Connection)(void*, size_t, const double*, const double*, double*);
typedef int (*Step)(void*, double, size_t, const double*, const double*, const double*, double*,
                    double*);
typedef int (*Samples)(void*, const char*, size_t, int, int, int, int, size_t, const double*,
                       const double*, const double*, double*, double*, double*, int*);
typedef int (*Geodesic)(void*, size_t, const double*, double*);

static PyObject *empty, *ndarray, *float64, *dtype_name, *ndim_name, *state_size, *complex128, *two;

static int read_number(PyObject* object, double* value) {
  if (!PyFloat_Check(object) && !PyLong_CheckExact(object)) return 0;
  *value = PyFloat_AsDouble(object);
  return !PyErr_Occurred();
}

static PyObject* unusual(PyObject* result) {
  Py_XDECREF(result);
  PyErr_Clear();
  Py_IncRef(Py_None);
  return Py_None;
}

static PyObject* new_array(PyObject* shape, double** data) {
  PyObject* array = PyObject_CallFunctionObjArgs(empty, shape, NULL);
  Py_ssize_t size = 0;
  if (array != NULL && PyObject_AsWriteBuffer(array, (void**)data, &size) != 0) Py_CLEAR(array);
  return array;
}

/* (function's address, handle's address, shape, r, angle) */
static PyObject* at_point(PyObject* arguments, int is_connection) {
  double r = 0;
  double angle = 0;
  double* data = NULL;
  if (!read_number(PyTuple_GetItem(arguments, 3), &r) ||
      !read_number(PyTuple_GetItem(arguments, 4), &angle)) {
    return unusual(NULL);
  }
  void* function = PyLong_AsVoidPtr(PyTuple_GetItem(arguments, 0));
  void* handle = PyLong_AsVoidPtr(PyTuple_GetItem(arguments, 1));
  PyObject* result = new_array(PyTuple_GetItem(arguments, 2), &data);
  if (result == NULL) return NULL;
  const int status = is_connection ? ((Connection)function)(handle, 1, &r, &angle, data)
                                   : ((Field)function)(handle, 1, &r, &angle, data, NULL, NULL);
  return status == 0 ? result : unusual(result);
}

static PyObject* field(PyObject* Py_UNUSED(module), PyObject* arguments) {
  return at_point(arguments, 0);
}
static PyObject* connection(PyObject* Py_UNUSED(module), PyObject* arguments) {
  return at_point(arguments, 1);
}

static int is_plain_vector(PyObject* array) {
  if ((PyObject*)Py_TYPE(array) != ndarray) return 0;
  PyObject* dtype = PyObject_GetAttr(array, dtype_name);
  PyObject* ndim = PyObject_GetAttr(array, ndim_name);
  const int is_plain = dtype == float64 && ndim != NULL && PyLong_AsLong(ndim) == 1;
  Py_XDECREF(dtype);
  Py_XDECREF(ndim);
  return is_plain;
}

static int read_state(PyObject* state, double* values) {
  if (PyList_CheckExact(state) && PyList_Size(state) == 8) {
    for (int i = 0; i < 8; ++i) {
      if (!read_number(PyList_GetItem(state, i), &values[i])) return 0;
    }
    return 1;
  }
  const void* data = NULL;
  Py_ssize_t size = 0;
  if (!is_plain_vector(state) || PyObject_AsReadBuffer(state, &data, &size) != 0 ||
      size != 8 * sizeof(double))
    return 0;
  for (size_t i = 0; i < 8 * sizeof(double); ++i) ((char*)values)[i] = ((const char*)data)[i];
  return 1;
}

/* (function's address, handle's address, state) */
static PyObject* geodesic(PyObject* Py_UNUSED(module), PyObject* arguments) {
  double state[8];
  double* rate = NULL;
  if (!read_state(PyTuple_GetItem(arguments, 2), state)) return unusual(NULL);
  PyObject* result = new_array(state_size, &rate);
  if (result == NULL) return NULL;
  const Geodesic function = (Geodesic)PyLong_AsVoidPtr(PyTuple_GetItem(arguments, 0));
  return function(PyLong_AsVoidPtr(PyTuple_GetItem(arguments, 1)), 1, state, rate) == 0
             ? result
             : unusual(result);
}

/* ((function's address, handle's address, charge, three indices), ydot, p, e, x): few.py's
 * _correct. Without a charge, the rates are left alone. A warning or a large shift is unusual. */
static PyObject* correct(PyObject* Py_UNUSED(module), PyObject* arguments) {
  PyObject* model = PyTuple_GetItem(arguments, 0);
  PyObject* ydot = PyTuple_GetItem(arguments, 1);
  double orbit[3];
  double charge = 0;
  double rates[7] = {0};
  double fractions[3];
  double* data = NULL;
  Py_ssize_t size = 0;
  for (int i = 0; i < 3; ++i) {
    if (!read_number(PyTuple_GetItem(arguments, 2 + i), &orbit[i])) return unusual(NULL);
  }
  if (!is_plain_vector(ydot) || PyObject_AsWriteBuffer(ydot, (void**)&data, &size) != 0 ||
      size != 6 * sizeof(double)) {
    return unusual(NULL);
  }
  const int has_charge = read_number(PyTuple_GetItem(model, 2), &charge);
  const Step step = (Step)PyLong_AsVoidPtr(PyTuple_GetItem(model, 0));
  if (step(PyLong_AsVoidPtr(PyTuple_GetItem(model, 1)), charge, 1, &orbit[0], &orbit[1], &orbit[2],
           has_charge ? rates : NULL, fractions) != 0 ||
      fabs(fractions[0]) + fabs(fractions[1]) + fabs(fractions[2]) > 0.02) {
    return unusual(NULL);
  }
  for (int i = 0; i < 3; ++i) {
    data[i] += rates[PyLong_AsLong(PyTuple_GetItem(model, 3 + i))];
    data[5 - i] *= 1 + fractions[i];
  }
  Py_IncRef(ydot);
  return ydot;
}

enum { MOST_THEORIES = 16, LENGTHS = 4 };

static int read_couplings(PyObject* given, Py_ssize_t count, double* couplings) {
  if (count == 1 && read_number(given, couplings)) return 1;
  const int is_list = PyList_CheckExact(given);
  if (count > MOST_THEORIES || !(is_list || PyTuple_CheckExact(given)) ||
      PyObject_Size(given) != count)
    return 0;
  for (Py_ssize_t i = 0; i < count; ++i) {
    if (!read_number(is_list ? PyList_GetItem(given, i) : PyTuple_GetItem(given, i), &couplings[i]))
      return 0;
  }
  return 1;
}

/* (ringdown.py's _prepared, couplings, solar masses, the Sun's mass in km, spin). It gives the
 * status, Kerr's frequency and the shifts. */
static PyObject* modes(PyObject* Py_UNUSED(module), PyObject* arguments) {
  PyObject* model = PyTuple_GetItem(arguments, 0);
  PyObject* solar_masses = PyTuple_GetItem(arguments, 2);
  int numbers[5]; /* the theories' count, l, m, n and the options */
  for (int i = 0; i < 5; ++i) numbers[i] = (int)PyLong_AsLong(PyTuple_GetItem(model, 3 + i));
  const int are_lengths = (numbers[4] & LENGTHS) != 0;
  double couplings[MOST_THEORIES];
  double mass = 1;
  double spin = 0;
  if (!read_couplings(PyTuple_GetItem(arguments, 1), numbers[0], couplings) ||
      !read_number(PyTuple_GetItem(arguments, 4), &spin) ||
      ((are_lengths || solar_masses != Py_None) && !read_number(solar_masses, &mass)) ||
      !(mass > 0 && isfinite(mass))) {
    return unusual(NULL);
  }
  for (int i = 0; are_lengths && i < numbers[0]; ++i)
    couplings[i] /= mass * PyFloat_AsDouble(PyTuple_GetItem(arguments, 3));
  double kerr[2];
  double* shift = NULL;
  Py_ssize_t size = 0;
  PyObject* shifts = PyObject_CallFunctionObjArgs(empty, two, complex128, NULL);
  if (shifts == NULL || PyObject_AsWriteBuffer(shifts, (void**)&shift, &size) != 0)
    return unusual(shifts);
  const double one = 1;
  const Samples function = (Samples)PyLong_AsVoidPtr(PyTuple_GetItem(model, 0));
  const int status =
      function(PyLong_AsVoidPtr(PyTuple_GetItem(model, 1)),
               PyBytes_AsString(PyTuple_GetItem(model, 2)), numbers[0], numbers[1], numbers[2],
               numbers[3], numbers[4], 1, couplings, &one, &spin, kerr, shift, NULL, NULL);
  PyObject* plain = PyComplex_FromDoubles(kerr[0], kerr[1]);
  PyObject* frequency =
      plain == NULL ? NULL : PyObject_CallFunctionObjArgs(complex128, plain, NULL);
  Py_XDECREF(plain);
  return frequency == NULL ? unusual(shifts) : Py_BuildValue("(iNN)", status, frequency, shifts);
}

static PyMethodDef methods[] = {
    {"field", field, METH_VARARGS, NULL},       {"connection", connection, METH_VARARGS, NULL},
    {"geodesic", geodesic, METH_VARARGS, NULL}, {"correct", correct, METH_VARARGS, NULL},
    {"modes", modes, METH_VARARGS, NULL},       {NULL, NULL, 0, NULL}};
static PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "_fast", NULL, -1, methods, NULL, NULL, NULL, NULL};

PyMODINIT_FUNC PyInit__fast(void) {
  PyObject* numpy = PyImport_ImportModule("numpy");
  if (numpy == NULL) return NULL;
  empty = PyObject_GetAttrString(numpy, "empty");
  ndarray = PyObject_GetAttrString(numpy, "ndarray");
  float64 = PyObject_CallMethod(numpy, "dtype", "O", (PyObject*)&PyFloat_Type);
  dtype_name = PyUnicode_InternFromString("dtype");
  ndim_name = PyUnicode_InternFromString("ndim");
  state_size = PyLong_FromLong(8);
  complex128 = PyObject_GetAttrString(numpy, "complex128");
  two = PyLong_FromLong(2);
  Py_DECREF(numpy);
  return PyErr_Occurred() ? NULL : PyModule_Create(&definition);
}
