<?xml version="1.0" encoding="UTF-8"?>
<service-configuration-info xmlns="urn:3gpp:ns:mcvideoServiceConfig:1.0">
  <service-configuration-params domain="metro.example.org">
    <common>
      <min-length-alias>3</min-length-alias>
    </common>
    <on-network>
      <signalling-protection>
        <confidentiality-protection>true</confidentiality-protection>
        <integrity-protection>true</integrity-protection>
      </signalling-protection>
      <emergency-resource-priority>
        <resource-priority-namespace>mcpttp</resource-priority-namespace>
        <resource-priority-priority>15</resource-priority-priority>
      </emergency-resource-priority>
      <imminent-peril-resource-priority>
        <resource-priority-namespace>mcpttp</resource-priority-namespace>
        <resource-priority-priority>10</resource-priority-priority>
      </imminent-peril-resource-priority>
      <normal-resource-priority>
        <resource-priority-namespace>mcpttp</resource-priority-namespace>
        <resource-priority-priority>0</resource-priority-priority>
      </normal-resource-priority>
      <anyExt>
        <tc-timers-counters-R15>
          <T300-transmission>PT30S</T300-transmission>
          <T301-map-group-to-bearer>PT0.5S</T301-map-group-to-bearer>
          <T303-unmap-group-to-bearer>PT0.2S</T303-unmap-group-to-bearer>
        </tc-timers-counters-R15>
      </anyExt>
    </on-network>
  </service-configuration-params>
</service-configuration-info>
