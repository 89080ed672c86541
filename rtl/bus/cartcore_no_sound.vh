// SPDX-License-Identifier: MIT
// For a mapper that makes no sound, and needs no clock between its writes.
  assign sound_o = 11'd0;
  assign busy_o  = 1'b0;
