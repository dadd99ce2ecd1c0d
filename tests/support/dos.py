"""Small DOS programs, assembled here, that stand in for GRWAVE in real DOSBox."""

import struct

# jmp $
HANG = b"\xeb\xfe"


def echo_then_print(text):
    """A COM program that copies its input to its output, and then prints some text."""
    data = text.replace("\n", "\r\n").encode("ascii")
    code = bytes.fromhex(
        "b43f 31db b98000 ba8000 cd21"  # again: read up to 128 bytes from handle 0 into DS:0080
        "89c1 e309"  # mov cx, ax; jcxz done
        "b440 bb0100 cd21 ebe7"  # write them to handle 1; jmp again
        "b440 bb0100"  # done: write to handle 1
    )
    tail = bytes.fromhex("cd21 b8004c cd21")  # and exit
    address = 0x100 + len(code) + 6 + len(tail)
    return code + struct.pack("<BHBH", 0xB9, len(data), 0xBA, address) + tail + data


def as_exe(com):
    """The same code behind an MZ header, with CS = SS = DS as in a COM program."""
    size = 64 + len(com)
    fields = (
        size % 512,
        -(-size // 512),
        0,
        4,
        0x1000,
        0xFFFF,
        0xFFF0,
        0xFFFE,
        0,
        0x100,
        0xFFF0,
        28,
        0,
    )
    return struct.pack("<2s13H", b"MZ", *fields).ljust(64, b"\0") + com


def win32_header():
    return b"MZ".ljust(60, b"\0") + struct.pack("<I", 64) + b"PE\0\0"
