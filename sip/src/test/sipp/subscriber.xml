<?xml version="1.0" encoding="UTF-8"?>
<!-- A SIPp scenario: a device is refused, subscribes, hears of an edit, refreshes and leaves. -->
<scenario name="xcap-diff subscriber">
  <send retrans="500"><![CDATA[
    SUBSCRIBE sip:cms@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Max-Forwards: 70
    From: <sip:radio@[local_ip]>;tag=[call_number]
    To: <sip:cms@[remote_ip]>
    Call-ID: [call_id]
    CSeq: 1 SUBSCRIBE
    Contact: <sip:radio@[local_ip]:[local_port];transport=[transport]>
    Event: xcap-diff
    Content-Length: 0

  ]]></send>
  <recv response="403"/>

  <send retrans="500"><![CDATA[
    SUBSCRIBE sip:cms@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Record-Route: <sip:[local_ip]:[local_port];transport=[transport];lr>
    Max-Forwards: 70
    From: <sip:radio@[local_ip]>;tag=[call_number]
    To: <sip:cms@[remote_ip]>
    Call-ID: [call_id]
    CSeq: 2 SUBSCRIBE
    Contact: <sip:radio@[local_ip]:[local_port];transport=[transport]>
    Event: xcap-diff
    Accept: application/xcap-diff+xml
    Expires: 4294967295
    Content-Type: multipart/mixed;boundary=part
    Content-Length: [len]

    --part
    Content-Type: application/vnd.3gpp.mcptt-info+xml

    <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>
    <mcptt-access-token type="Normal"><mcpttString>[token]</mcpttString></mcptt-access-token>
    </mcptt-Params></mcpttinfo>
    --part
    Content-Type: application/resource-lists+xml

    <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list>
    <entry uri="[collection]"/>
    </list></resource-lists>
    --part--
  ]]></send>
  <recv response="200">
    <action>
      <ereg regexp="tag=[0-9a-f]+" search_in="hdr" header="To:" check_it="true" assign_to="tag"/>
    </action>
  </recv>

  <recv request="NOTIFY">
    <action>
      <ereg regexp="active;expires=" search_in="hdr" header="Subscription-State:" check_it="true" assign_to="seen"/>
      <ereg regexp=";lr" search_in="hdr" header="Route:" check_it="true" assign_to="seen"/>
      <ereg regexp="sel=.[^ ]+ new-etag=.[0-9a-f]{32}" search_in="body" check_it="true" assign_to="seen"/>
      <exec command="touch [told]"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>

  <recv request="NOTIFY">
    <action>
      <ereg regexp="previous-etag=.[0-9a-f]{32}. new-etag=.[0-9a-f]{32}" search_in="body" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>

  <send retrans="500"><![CDATA[
    SUBSCRIBE sip:[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Max-Forwards: 70
    From: <sip:radio@[local_ip]>;tag=[call_number]
    To: <sip:cms@[remote_ip]>;[$tag]
    Call-ID: [call_id]
    CSeq: 3 SUBSCRIBE
    Contact: <sip:radio@[local_ip]:[local_port];transport=[transport]>
    Event: xcap-diff
    Expires: 600
    Content-Length: 0

  ]]></send>
  <recv response="200"/>
  <recv request="NOTIFY">
    <action>
      <ereg regexp="sel=.[^ ]+ new-etag=" search_in="body" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>

  <send retrans="500"><![CDATA[
    SUBSCRIBE sip:[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    Max-Forwards: 70
    From: <sip:radio@[local_ip]>;tag=[call_number]
    To: <sip:cms@[remote_ip]>;[$tag]
    Call-ID: [call_id]
    CSeq: 4 SUBSCRIBE
    Contact: <sip:radio@[local_ip]:[local_port];transport=[transport]>
    Event: xcap-diff
    Expires: 0
    Content-Length: 0

  ]]></send>
  <recv response="200"/>
  <recv request="NOTIFY">
    <action>
      <ereg regexp="terminated" search_in="hdr" header="Subscription-State:" check_it="true" assign_to="seen"/>
    </action>
  </recv>
  <send><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>
</scenario>
