// What the docs promise of the heap: one pairing takes none, and a batch takes up to 2 MB, in which
// it leaves nothing of its operands or results.
#include <malloc.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>

#include <tate3/pairing/properties.hpp>

namespace {

struct Heap {
  std::size_t in_use = 0;
  std::size_t most = 0;
  std::size_t remains = 0;  ///< the words of data in blocks that were freed
} heap;

/// A word of 48 bits may be an address or a count, and is let be.
void note_remains(const void* memory, std::size_t size) {
  for (std::size_t at = 0; at + 8 <= size; at += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, static_cast<const char*>(memory) + at, 8);
    if (word >> 48 != 0) ++heap.remains;
  }
}

void* take(std::size_t size, std::size_t alignment) {
  void* const memory = memalign(alignment, size);
  if (memory == nullptr) throw std::bad_alloc();
  size = malloc_usable_size(memory);
  heap.most = std::max(heap.most, heap.in_use += size);
  return std::memset(memory, 0, size);
}

void give_back(void* memory) {
  if (memory == nullptr) return;
  heap.in_use -= malloc_usable_size(memory);
  note_remains(memory, malloc_usable_size(memory));
  std::free(memory);
}

/// What `work` does to the heap, while its result lives.
template <class Work>
Heap heap_of(Work work) {
  const std::size_t before = heap.in_use;
  heap = {before, before, 0};
  [[maybe_unused]] const auto result = work();
  return {0, heap.most - heap.in_use, heap.remains};
}

int failures = 0;

void expect(bool holds, const char* what, const char* claim) {
  if (holds) return;
  std::fprintf(stderr, "Not true: %s %s\n", what, claim);
  ++failures;
}

}  // namespace

void* operator new(std::size_t size) { return take(size, alignof(std::max_align_t)); }
void* operator new(std::size_t size, std::align_val_t alignment) {
  return take(size, static_cast<std::size_t>(alignment));
}
void operator delete(void* memory) noexcept { give_back(memory); }
void operator delete(void* memory, std::size_t) noexcept { give_back(memory); }
void operator delete(void* memory, std::align_val_t) noexcept { give_back(memory); }
void operator delete(void* memory, std::size_t, std::align_val_t) noexcept { give_back(memory); }

int main() try {
  using namespace tate3;
  std::mt19937_64 generator(1);
  const std::vector<Point> ps = seeded_points(generator, 512);
  std::vector<Scalar> ks(ps.size());  // Some are 0, so that their sums meet O.
  for (std::size_t i = 0; i < ks.size(); i += 2) ks[i] = seeded_scalar(generator);

  const auto check = [](const char* what, auto work) {
    const Heap used = heap_of(work);
    expect(used.most > 0 && used.most <= 2'000'000, what, "takes up to 2 MB");
    expect(used.remains == 0, what, "wipes what it frees");
  };
  check("pairings", [&] { return pairings(ps, ps); });
  check("pairing_product", [&] { return pairing_product(ps, ps); });
  check("multiples", [&] { return multiples(ks, ps); });
  check("generator_multiples", [&] { return generator_multiples(ks); });
  expect(heap_of([&] { return pairing(ps[0], ps[1]); }).most == 0, "a pairing",
         "allocates nothing");
  expect(heap_of([&] { return pairings(ps, ps).size(); }).remains != 0,
         "a vector that is not wiped", "is seen");
  return failures == 0 ? 0 : 1;
} catch (const tate3::Error& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return std::string_view(error.what()).starts_with("this CPU cannot run") ? 77 : 1;
}
