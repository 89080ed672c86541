<?xml version="1.0"?>
<!DOCTYPE msxconfig SYSTEM 'msxconfig2.dtd'>
<!-- A slot and its selector, so that nothing but the cartridge answers. -->
<msxconfig>
  <info><manufacturer>cartcore</manufacturer><code>bare</code><type>MSX</type></info>
  <devices>
    <primary slot="0"/>
    <primary slot="1" external="true"/>
    <PPI id="ppi"><io base="0xA8" num="4"/><sound><volume>0</volume></sound></PPI>
  </devices>
</msxconfig>
