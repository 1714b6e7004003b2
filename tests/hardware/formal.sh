#!/usr/bin/env bash
# The proof of the bus's handshakes. It must fail on each planted fault, and name the rule.
# shellcheck source=bench.sh
source "$(dirname "$0")/bench.sh"

tate3 hw verilog --digit 2 --bus axi4-lite --prefix own -o .
holds "$(make -s formal)" 'PASS: 9 rules'

while IFS='|' read -r module edit rule; do
  plant "rtl/own_$module.v" "$edit"
  holds "$(make -s formal 2>&1 || true)" "FAIL: $rule"
  if make -s formal &>/dev/null; then fail 'make passed'; fi
  mv original "rtl/own_$module.v"
done <<'FAULTS'
axi|s/write = has_write_address && has_write_data/write = has_write_address/|write_answer_without_request
axi|s/? !s_axi_rready/? 1'b0/|read_answer_changes
axi|s/ && !reading//|read_answer_
axi|s/!has_read_answer && !write/& \&\& !s_axi_awvalid/|read_answer_is_late
axi|s/s_axi_wready  = !has_write_data/& \&\& !has_read_address/|request_is_not_taken
axi|s/has_write_answer && aresetn/has_write_answer/|
registers|s/    if (write) begin/    if (1'b1) begin/|write_answer_changes
registers|s/read_ends = read_step\[2\]/& \&\& !(core_done \&\& ticket == 8'd77)/|read_answer_is_late
FAULTS
