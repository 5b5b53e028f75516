"""The test of the whole: random buildings, solved by OpenSeesPy."""
