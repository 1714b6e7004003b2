#define CATCH_CONFIG_RUNNER
#include <iostream>

#include <tate3/field/kernel.hpp>

#include "support/catch.hpp"

int main(int argc, char** argv) try {
  const std::string problem = tate3::test::refusal(tate3::active_kernel);
  if (problem.starts_with("this CPU cannot run")) {
    std::cerr << problem << '\n';
    return 77;  // CTest reports the test as skipped.
  }
  return Catch::Session().run(argc, argv);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
