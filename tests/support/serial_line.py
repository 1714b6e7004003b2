"""Pseudo-terminals, and the protocol as docs/serial.md has it."""
import contextlib
import os
import select
import termios
import threading
import tty

from design import hex_words


def digits(*values):
    return "".join(hex_words(values))


def crc(data):
    remainder = 0xFFFFFFFF
    for byte in data:
        remainder ^= byte << 24
        for _ in range(8):
            remainder = remainder << 1 ^ (0x104C11DB7 if remainder >> 31 else 0)
    return remainder


def answer_line(request, answer):
    return f"{answer}{crc(bytes.fromhex(request + answer)):08x}\n".encode()


@contextlib.contextmanager
def opened(path):
    file = os.open(path, os.O_RDWR | os.O_NOCTTY)
    termios.tcflush(file, termios.TCIFLUSH)
    yield file
    os.close(file)


@contextlib.contextmanager
def terminal(on_host=None, design=None, on_design=None):
    """A new port. Each handler gets its far end, and what that side sent."""
    ours, hosts = os.openpty()
    tty.setraw(hosts)
    handlers = {file: on for file, on in ((ours, on_host), (design, on_design)) if on}
    done = threading.Event()

    def serve():
        while not done.is_set():
            for file in select.select(list(handlers), [], [], 0.02)[0]:
                handlers[file](ours, os.read(file, 4096))

    thread = threading.Thread(target=serve)
    thread.start()
    try:
        yield os.ttyname(hosts)
    finally:
        done.set()
        thread.join()
        os.close(ours)
        os.close(hosts)


def device(answer, send=os.write):
    """A port on which each request gets what `answer` gives for its digits."""
    unread = bytearray()

    def on_host(file, data):
        unread.extend(data)
        while b"\n" in unread:
            line, _, unread[:] = unread.partition(b"\n")
            send(file, answer(line.decode().lstrip(":")))

    return terminal(on_host)
