#define FMT_BEGIN_NAMESPACE \
  namespace fmt {           \
  inline namespace for_tate3 {
#define FMT_END_NAMESPACE \
  }                       \
  }
