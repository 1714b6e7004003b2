// A master for the Verilated bus, which does all that AXI allows.
#pragma once

#include <Vtate3_axi.h>
#include <verilated.h>

#include <array>
#include <cstdint>
#include <deque>
#include <random>
#include <stdexcept>

inline void require(bool holds, const char* claim) {
  if (!holds) throw std::logic_error(std::string("Not true: ") + claim);
}

/// It holds the slave to the protocol in every clock.
class Master {
 public:
  void write(std::uint32_t address, std::uint32_t data) {
    addresses_.push_back(address);
    data_.push_back(data);
    ++writes_due_;
  }

  bool irq() const { return slave_.irq != 0; }

  void read(std::uint32_t address) {
    reads_.push_back(address);
    ++reads_due_;
  }

  /// Until every access is answered. Returns the last word read.
  std::uint32_t settle() {
    for (int left = 100 * (writes_due_ + reads_due_); writes_due_ + reads_due_ > 0; --left) {
      require(left > 0, "every access is answered");
      tick();
    }
    return last_read_;
  }

  /// Also in the middle of accesses.
  void reset() {
    addresses_ = data_ = reads_ = {};
    writes_due_ = reads_due_ = 0;
    slave_.aresetn = slave_.s_axi_awvalid = slave_.s_axi_wvalid = slave_.s_axi_arvalid = 0;
    stalled_write_ = stalled_read_ = 0;
    tick();
    slave_.aresetn = 1;
  }

  /// Anything, but with `starts` false no start.
  void add_noise(bool starts) {
    for (int i = 0; i < 40; ++i) {
      const auto address = [&] {
        return static_cast<std::uint32_t>(random_() % (i % 4 == 0 ? 0x1000 : 0x2e0));
      };
      write(starts && i % 8 == 0 ? 0 : address() | 4, static_cast<std::uint32_t>(random_()));
      read(address());
    }
  }

  void tick() {
    offer(addresses_, slave_.s_axi_awvalid, slave_.s_axi_awaddr);
    offer(data_, slave_.s_axi_wvalid, slave_.s_axi_wdata);
    offer(reads_, slave_.s_axi_arvalid, slave_.s_axi_araddr);
    slave_.s_axi_wstrb = 0xf;
    // Now and then it takes no write's answer until the reads are done, or the other way round.
    if (random_() % 200 == 0) patience_ = random_() % 3;
    slave_.s_axi_bready = random_() % 2 == 0 && (patience_ != 1 || reads_due_ == 0);
    slave_.s_axi_rready = random_() % 2 == 0 && (patience_ != 2 || writes_due_ == 0);
    slave_.aclk = 0;
    slave_.eval();

    const std::uint64_t write_answer = slave_.s_axi_bvalid * (4U + slave_.s_axi_bresp);
    const std::uint64_t read_answer =
        slave_.s_axi_rvalid * (4 + slave_.s_axi_rresp + (std::uint64_t{slave_.s_axi_rdata} << 3));
    require((stalled_write_ == 0 || write_answer == stalled_write_) &&
                (stalled_read_ == 0 || read_answer == stalled_read_),
            "an answer stays until it is taken");
    require(write_answer == 0 || writes_due_ > std::max(std::ssize(addresses_), std::ssize(data_)),
            "a write is whole before its answer");
    require(read_answer == 0 || reads_due_ > std::ssize(reads_), "a read comes before its answer");
    stalled_write_ = slave_.s_axi_bready ? 0 : write_answer;
    stalled_read_ = slave_.s_axi_rready ? 0 : read_answer;
    writes_due_ -= write_answer != stalled_write_;
    reads_due_ -= read_answer != stalled_read_;
    if (read_answer != 0) last_read_ = slave_.s_axi_rdata;

    const std::array<bool, 3> ready = {slave_.s_axi_awready != 0, slave_.s_axi_wready != 0,
                                       slave_.s_axi_arready != 0};
    slave_.aclk = 1;
    slave_.eval();
    retire(addresses_, slave_.s_axi_awvalid, ready[0]);
    retire(data_, slave_.s_axi_wvalid, ready[1]);
    retire(reads_, slave_.s_axi_arvalid, ready[2]);
  }

 private:
  using Queue = std::deque<std::uint32_t>;

  template <class Payload>
  void offer(const Queue& queue, CData& valid, Payload& payload) {
    if (valid != 0) return;
    valid = !queue.empty() && random_() % 3 != 0;
    payload = static_cast<Payload>(valid != 0 ? queue.front() : random_() % 0x1000);
  }

  static void retire(Queue& queue, CData& valid, bool ready) {
    if (valid == 0 || !ready) return;
    queue.pop_front();
    valid = 0;
  }

  Vtate3_axi slave_;
  std::mt19937 random_{1};
  Queue addresses_, data_, reads_;
  int writes_due_ = 0;
  int reads_due_ = 0;
  std::uint64_t stalled_write_ = 0;
  std::uint64_t stalled_read_ = 0;
  std::uint32_t last_read_ = 0;
  std::uint64_t patience_ = 0;
};
