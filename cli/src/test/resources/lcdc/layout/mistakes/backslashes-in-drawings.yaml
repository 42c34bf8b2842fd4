display: 16x2
screens:
  cup: ["\_/", "/\ up"]
  down:
    - "\/ down"
