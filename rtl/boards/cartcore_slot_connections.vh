// SPDX-License-Identifier: MIT
// How every top level joins cartcore_msx to the slot's pins, but for /SLTSL.
      .addr_i    (slot_a),
      .data_i    (slot_d),
      .iorq_ni   (slot_iorq_n),
      .rd_ni     (slot_rd_n),
      .wr_ni     (slot_wr_n),
      .m1_ni     (slot_m1_n),
      .reset_ni  (slot_reset_n),
      .data_o    (read_data),
      .drive_o   (drive),
      .listen_o  (listen),
      .busdir_no (slot_busdir_n),
      .wait_no   (wait_n),
