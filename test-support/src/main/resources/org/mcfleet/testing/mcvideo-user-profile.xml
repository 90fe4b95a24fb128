<?xml version="1.0" encoding="UTF-8"?>
<mcvideo-user-profile xmlns="urn:3gpp:ns:mcvideo:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy" XUI-URI="sip:engine-7@metro.example.org" user-profile-index="0">
  <Name xml:lang="en">Engine 7</Name>
  <Status>true</Status>
  <Common index="0">
    <MCVideoUserID>
      <uri-entry>sip:engine-7@metro.example.org</uri-entry>
    </MCVideoUserID>
    <MCVideo-group-call>
      <MaxSimultaneousCallsN6>3</MaxSimultaneousCallsN6>
      <EmergencyCall>
        <MCVideoGroupInitiation>
          <entry entry-info="DedicatedGroup">
            <uri-entry>sip:dispatch@metro.example.org</uri-entry>
          </entry>
        </MCVideoGroupInitiation>
      </EmergencyCall>
      <EmergencyAlert>
        <entry entry-info="DedicatedGroup">
          <uri-entry>sip:dispatch@metro.example.org</uri-entry>
        </entry>
      </EmergencyAlert>
    </MCVideo-group-call>
  </Common>
  <OnNetwork index="0">
    <MCVideoGroupInfo>
      <MCVideo-Group-ID>
        <uri-entry>sip:dispatch@metro.example.org</uri-entry>
      </MCVideo-Group-ID>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID>
        <uri-entry>sip:fireground@metro.example.org</uri-entry>
      </MCVideo-Group-ID>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID>
        <uri-entry>sip:command@metro.example.org</uri-entry>
      </MCVideo-Group-ID>
    </MCVideoGroupInfo>
    <MCVideoGroupInfo>
      <MCVideo-Group-ID>
        <uri-entry>sip:mutual-aid@metro.example.org</uri-entry>
      </MCVideo-Group-ID>
    </MCVideoGroupInfo>
    <MaxAffiliationsN2>8</MaxAffiliationsN2>
  </OnNetwork>
  <cp:ruleset>
    <cp:rule id="user">
      <cp:actions>
        <allow-private-call>true</allow-private-call>
        <allow-emergency-group-call>true</allow-emergency-group-call>
        <allow-activate-emergency-alert>true</allow-activate-emergency-alert>
      </cp:actions>
    </cp:rule>
  </cp:ruleset>
</mcvideo-user-profile>
