#include "workloads.hpp"

#include <tate3/tate3.hpp>

namespace tate3::cli {
namespace {

/// Keeps the optimiser from dropping the work that made a result.
template <class T>
void consume_result(const T& result) {
  __asm__ volatile("" : : "r"(&result) : "memory");
}

template <class Operation>
Workload repeated(std::string name, std::size_t count, Operation operation) {
  return {std::move(name), count, [=] {
            for (std::size_t i = 0; i < count; ++i) consume_result(operation());
          }};
}

}  // namespace

std::vector<Workload> pairing_workloads(Kernel kernel) {
  const Point p = Point::generator();  // The time does not depend on the points.
  const std::vector<Point> ps(4096, p);
  const PairingOptions eta_t = {Algorithm::eta_t, kernel};
  const PairingOptions duursma_lee = {Algorithm::duursma_lee, kernel};
  return {
      repeated("pairing, eta-t", 1, [=] { return pairing(p, p, eta_t); }),
      repeated("pairing, duursma-lee", 1, [=] { return pairing(p, p, duursma_lee); }),
      {"pairing in a batch of 4096", ps.size(), [=] { consume_result(pairings(ps, ps, eta_t)); }},
  };
}

std::vector<Workload> workloads() {
  std::mt19937_64 generator(1);
  const Scalar k = seeded_scalar(generator);
  const Point p = Point::hash_vartime("P");
  const Point q = Point::hash_vartime("Q");
  const Gt e = pairing(p, q);
  const Fq a = p.x();
  const Fq b = q.x();
  const std::vector<Scalar> ks(4096, k);
  const std::vector<Point> ps(ks.size(), p);
  const SecretKey own(k);
  const std::array peers = {PublicKey(p), PublicKey(q)};
  std::vector<Workload> all = pairing_workloads(active_kernel());
  all.insert(
      all.end(),
      {
          repeated("Fq product", 1000, [=] { return a * b; }),
          repeated("Fq inverse", 10, [=] { return inverse(a); }),
          repeated("Fq6 product", 100, [=] { return e * e; }),
          repeated("subgroup check", 1, [=] { return Point(CurvePoint(p)); }),
          repeated("secret scalar times a point", 1, [=] { return k * p; }),
          repeated("secret scalar times G", 1, [=] { return Point::generator_times(k); }),
          repeated("Gt to a secret power", 1, [=] { return pow(e, k); }),
          repeated("key agreement", 1, [=] { return agree(own, peers); }),
          {"multiple in a batch of 4096", ks.size(), [=] { consume_result(multiples(ks, ps)); }},
          {"multiple of G in a batch of 4096", ks.size(),
           [=] { consume_result(generator_multiples(ks)); }},
      });
  return all;
}

}  // namespace tate3::cli
