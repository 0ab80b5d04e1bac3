# Every form that release 0.1 reads. Never edit this file: add one for the release that adds a form.
name: Leads
description: From the partner's feed to the CRM.
version: 3
x-text: &text [strip, uppercase]

mapping:
  Company Name: name
  No.: [number, int]
  contact.email: [contact.mail, lowercase]
  status: [status, null, Active]
  country: [country, *text]
  revenue:
    target: revenue
    transform: [strip, float]
    default: 0
    type: float
  active: [active, bool]
  seen: [seen.day, date_iso]
  '["seen"]': [seen.moment, datetime_iso]
  phones[0]: phones[0]
  phones[-1]: phones[1]
  phones[#first]: first
  phones[#last]: last
  phones[1:]: others
  deals[*].value: [values, float]
  deals.*.id: ids
  place.(lat,lon): point
  '["a.b"]': '["c.d"]'
  '@.code': [code, initial]
