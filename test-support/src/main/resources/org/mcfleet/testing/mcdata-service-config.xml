<?xml version="1.0" encoding="UTF-8"?>
<service-configuration-info xmlns="urn:3gpp:ns:mcdataServiceConfig:1.0">
  <service-configuration-params domain="metro.example.org">
    <on-network>
      <tx-and-rx-control>
        <max-data-size-sds-bytes>4000</max-data-size-sds-bytes>
        <max-data-size-fd-bytes>50000000</max-data-size-fd-bytes>
      </tx-and-rx-control>
      <signalling-protection>
        <confidentiality-protection>true</confidentiality-protection>
        <integrity-protection>true</integrity-protection>
      </signalling-protection>
      <file-availability>
        <default-file-availability>86400</default-file-availability>
      </file-availability>
      <anyExt>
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
      </anyExt>
    </on-network>
  </service-configuration-params>
</service-configuration-info>
