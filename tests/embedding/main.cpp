// Uses every part of the library before main, on a small thread, and after OpenSSL's exit handler.
// Each time must give what main gives.
#include <openssl/err.h>
#include <pthread.h>

#include <cstdio>
#include <cstdlib>

#include <tate3/tate3.hpp>

namespace {

using namespace tate3;

#if defined(__SANITIZE_ADDRESS__)
constexpr std::size_t stack_size = 1 << 20;  // Its red zones take most of that.
#elif defined(__has_feature)
constexpr std::size_t stack_size = __has_feature(address_sanitizer) ? 1 << 20 : 128 << 10;
#else
constexpr std::size_t stack_size = 128 << 10;
#endif

void require(bool holds, const char* claim) {
  if (holds) return;
  std::fprintf(stderr, "Not true: %s\n", claim);
  std::_Exit(1);
}

std::string without_openssl() {
  const Scalar k = Scalar::from_integer_vartime(-1);
  const Point p = k * Point::generator();
  require(p == -Point::generator() && Point::generator_times(k) == p, "[-1]G = -G");
  const std::vector<Point> ps(600, p);
  std::string results = group_order().get_str() + to_text(pow(pairing(p, p), k), Notation::pbc());
  for (const Algorithm algorithm : {Algorithm::eta_t, Algorithm::duursma_lee}) {
    results +=
        to_text(pairings(ps, ps, {algorithm}).front() * pairing_product(ps, ps, {algorithm}));
  }
  const std::vector<Scalar> ks(ps.size(), k);
  results += to_text(multiples(ks, ps).front() + generator_multiples(ks).front() + p);
  results += to_text(*check_subgroup(std::vector<CurvePoint>(600, p)).front());
  results += to_text(
      parse_value("[[Mod(Mod(1, 3)*z, z^97 + z^12 + 2)]]", Notation::opencores()).index() == 0
          ? p
          : -p);

  LineReader rows(TATE3_TEST_DATA "/pairing.txt");
  pair_rows(rows, {.threads = 1}, [&](std::string_view lines) { results += lines; });

  const hw::Core core({.digit = 49, .algorithm = Algorithm::eta_t, .pipeline = 2, .banks = 2});
  results += to_text(core.simulate(p, p).value) + to_text(core.estimate()) + core.timeline({0, 9});
  for (const hw::File& file : core.verilog()) results += file.text;
  return results + to_html(std::array{core.estimate()}) + to_svg(hw::paper_multipliers());
}

const std::array<std::function<void()>, 6>& uses_of_openssl() {
  static const auto& uses = *new std::array<std::function<void()>, 6>{
      [] { Scalar::random(); },
      [] { Point::hash_vartime(""); },
      [] { KeyFile::from_pem(SecretKey::generate().signed_by(Identity::generate(), "").to_pem()); },
      [] { KeyFile::from_pem(read_key_text(TATE3_TEST_DATA "/keys/v1/bob.pem")); },
      [] { PublicIdentity({1}).to_pem(); },
      [] {
        const auto key = [](int k) { return SecretKey(Scalar::from_integer_vartime(k)); };
        agree(key(1), std::array{key(2).public_key(), key(3).public_key()});
      }};
  return uses;
}

bool throws(const std::function<void()>& use) try {
  use();
  return false;
} catch (const Error&) {
  return true;
}

/// Also with input that makes OpenSSL queue errors of its own.
void use_openssl_beside_the_caller() {
  for (const int reason : {1, 2}) ERR_raise(ERR_LIB_USER, reason);
  for (const auto& use : uses_of_openssl()) use();
  require(throws([] {
            KeyFile::from_pem("-----BEGIN PRIVATE KEY-----MAMCAQA=-----END PRIVATE KEY-----");
          }) &&
              throws([] {
                KeyFile::from_pem("-----BEGIN PUBLIC KEY-----MAMCAQA=-----END PUBLIC KEY-----");
              }) &&
              throws([] {
                PublicKey(Point::generator(),
                          Endorsement{Identity::generate().public_identity(), "", {}});
              }),
          "bad keys are refused");
  for (const int reason : {1, 2, 0})
    require(ERR_GET_REASON(ERR_get_error()) == reason, "the queue is as it was");
}

/// It is made before the library's own statics, so it is destroyed after them.
struct Outermost {
  std::string expected;

  ~Outermost() try {
    require(without_openssl() == expected, "the results are the same after main");
    for (const auto& use : uses_of_openssl())
      require(throws(use), "OpenSSL's shutdown is an Error");
  } catch (...) {
    require(false, "nothing else throws after main");
  }
} outermost;

const std::string before_main = [] {
  if (throws(active_kernel)) std::_Exit(77);  // CTest reports the test as skipped.
  return without_openssl();
}();

}  // namespace

int main() {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_size);
  pthread_attr_setguardsize(&attributes, 4 << 20);  // No frame can leap over it.
  const auto work = [](void*) -> void* {
    outermost.expected = without_openssl();
    use_openssl_beside_the_caller();
    require(check_properties(1, 1).front().failures == 0, "it is bilinear");
    return nullptr;
  };
  pthread_t thread{};
  require(pthread_create(&thread, &attributes, work, nullptr) == 0 &&
              pthread_join(thread, nullptr) == 0,
          "a thread runs");
  require(before_main == outermost.expected, "the results are the same before main");
}
