<?xml version="1.0" encoding="UTF-8"?>
<mcdata-user-profile xmlns="urn:3gpp:ns:mcdata:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy" XUI-URI="sip:engine-7@metro.example.org" user-profile-index="0">
  <Name xml:lang="en">Engine 7</Name>
  <Status>true</Status>
  <Common index="0">
    <MCDataUserID>
      <uri-entry>sip:engine-7@metro.example.org</uri-entry>
    </MCDataUserID>
    <GroupEmergencyAlert>
      <entry entry-info="DedicatedGroup">
        <uri-entry>sip:dispatch@metro.example.org</uri-entry>
      </entry>
    </GroupEmergencyAlert>
  </Common>
  <OnNetwork index="0">
    <MCDataGroupInfo>
      <MCData-Group-ID>
        <uri-entry>sip:dispatch@metro.example.org</uri-entry>
      </MCData-Group-ID>
      <GMS-App-Serv-Id>
        <uri-entry>https://gms.metro.example.org</uri-entry>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint>
        <uri-entry>https://id.metro.example.org/t</uri-entry>
      </IdMS-Token-Endpoint>
      <GroupKMSURI>
        <uri-entry>https://kms.metro.example.org</uri-entry>
      </GroupKMSURI>
      <RelativePresentationPriority>0</RelativePresentationPriority>
    </MCDataGroupInfo>
    <MCDataGroupInfo>
      <MCData-Group-ID>
        <uri-entry>sip:fireground@metro.example.org</uri-entry>
      </MCData-Group-ID>
      <GMS-App-Serv-Id>
        <uri-entry>https://gms.metro.example.org</uri-entry>
      </GMS-App-Serv-Id>
      <IdMS-Token-Endpoint>
        <uri-entry>https://id.metro.example.org/t</uri-entry>
      </IdMS-Token-Endpoint>
      <GroupKMSURI>
        <uri-entry>https://kms.metro.example.org</uri-entry>
      </GroupKMSURI>
      <RelativePresentationPriority>1</RelativePresentationPriority>
    </MCDataGroupInfo>
    <MaxAffiliationsN2>8</MaxAffiliationsN2>
  </OnNetwork>
  <cp:ruleset>
    <cp:rule id="user">
      <cp:actions>
        <allow-transmit-data>true</allow-transmit-data>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcdata-user-profile>
