"""Heads and flows of many designs of one network, by the laws and switching rules of EPANET 2.2."""
