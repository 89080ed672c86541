<!DOCTYPE settings SYSTEM 'settings.dtd'>
<settings>
  <settings>
    <setting id="renderer">none</setting>
    <setting id="sound_driver">null</setting>
    <setting id="save_settings_on_exit">false</setting>
    <setting id="auto_enable_reverse">off</setting>
  </settings>
</settings>
