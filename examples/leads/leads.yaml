mapping:
  Company Name: name
  E-Mail: [email, lowercase]
  Revenue: [revenue, float, 0]
  First Contact: [since, date_iso]
