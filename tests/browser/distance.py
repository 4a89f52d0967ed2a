"""A relay on this computer that puts a server as far away as a JupyterHub across an ocean."""

import asyncio
import threading
from contextlib import contextmanager, suppress

from tests.browser.jupyter import Server


class DistantServer(Server):
    delay = 0.0
    """Seconds added to each round trip. It may be changed at any time."""

    async def relay(self, source, sink):
        loop, on_the_way = asyncio.get_running_loop(), asyncio.Queue()

        async def deliver():
            while True:
                due, data = await on_the_way.get()
                await asyncio.sleep(due - loop.time())
                if not data:
                    return sink.close()
                sink.write(data)

        delivery = asyncio.create_task(deliver())
        with suppress(ConnectionError):
            while data := await source.read(2**20):
                on_the_way.put_nowait((loop.time() + self.delay / 2, data))
        on_the_way.put_nowait((0, b""))
        await delivery


@contextmanager
def distant(server):
    """`server`, by way of the relay."""
    far, ready, stop = DistantServer(server.folder, None, server.token), threading.Event(), []

    async def connect(reader, writer):
        with suppress(asyncio.CancelledError):
            from_server, to_server = await asyncio.open_connection("127.0.0.1", server.port)
            await asyncio.gather(far.relay(reader, to_server), far.relay(from_server, writer))
        writer.close()

    async def serve():
        listener, done = await asyncio.start_server(connect, "127.0.0.1", 0), asyncio.Event()
        loop = asyncio.get_running_loop()
        far.port = listener.sockets[0].getsockname()[1]
        stop.append(lambda: loop.call_soon_threadsafe(done.set))
        ready.set()
        await done.wait()
        listener.close()

    thread = threading.Thread(target=asyncio.run, args=[serve()], daemon=True)
    thread.start()
    assert ready.wait(30)
    try:
        yield far
    finally:
        stop[0]()
        thread.join(30)
