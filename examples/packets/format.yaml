version: 1
name: packets
about: Packets with a kind, a length and a CRC-32
extensions: [packets]
reference: {adapter: python3 reference.py}
