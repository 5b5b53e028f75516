"""Asking an RFC 3161 server for the time, and saying why it could not be had."""

import aiohttp
from asn1crypto import cms, tsp
from pyhanko.sign.timestamps import TimeStamper

from reportgen.errors import ReportgenError
from reportgen.project.limits import MB
from reportgen.records.reading.untrusted import printable

_SECONDS = 20
_GRANTED = ("granted", "granted_with_mods")  # RFC 3161, 2.4.2
_HEADERS = {"Content-Type": "application/timestamp-query"}


class TimestampServer(TimeStamper):
    """pyHanko's own client ignores proxies, and refuses replies that the standard allows."""

    def __init__(self, address: str) -> None:
        if not address.lower().startswith(("http://", "https://")):
            raise ReportgenError("The timestamp server's address must start with http:// or https://.")
        super().__init__()  # type: ignore[no-untyped-call]
        self._address = address

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        _, request = self.request_cms(message_digest, md_algorithm)  # type: ignore[no-untyped-call]
        try:
            reply = await self._post(request.dump())
        except (aiohttp.ClientError, OSError, ValueError) as error:
            raise _failure(_cause(error)) from error
        try:
            return _token(reply, request)
        except (ValueError, TypeError, KeyError) as error:
            raise _failure("answered with something that is no timestamp. Check its address.") from error

    async def _post(self, request: bytes) -> bytes:
        """Servers name the reply's type in several ways, so only its content is judged."""
        async with (
            aiohttp.ClientSession(trust_env=True, timeout=aiohttp.ClientTimeout(_SECONDS)) as session,
            session.post(self._address, data=request, headers=_HEADERS, raise_for_status=True) as response,
        ):
            reply = b""
            while len(reply) < MB and (piece := await response.content.read(MB)):
                reply += piece
            return reply


class _Reply(tsp.TimeStampResp):  # type: ignore[misc]
    """A refusal has no token, which asn1crypto's own class demands."""

    _fields = [("status", tsp.PKIStatusInfo), ("time_stamp_token", cms.ContentInfo, {"optional": True})]  # noqa: RUF012


def _token(data: bytes, request: tsp.TimeStampReq) -> cms.ContentInfo:
    reply = _Reply.load(data)
    status = reply["status"].native
    if status["status"] not in _GRANTED:
        reasons = [*(status["status_string"] or ()), *sorted(status["fail_info"] or ())]
        said = "; ".join(map(str, reasons or [status["status"]]))
        raise _failure(f"refused the request ({said[:200]}). Ask its operator, or use another.")
    token = reply["time_stamp_token"]
    stamped = token["content"]["encap_content_info"]["content"].parsed
    if stamped["nonce"].native != request["nonce"].native:
        raise _failure("answered another request than ours. Try again, or use another.")
    return token


def _cause(error: Exception) -> str:
    """An address may hold a password, so none is repeated whole."""
    match error:
        case TimeoutError():
            return f"did not answer in {_SECONDS} seconds. Try again, or use another."
        case aiohttp.ClientProxyConnectionError():
            return f"was not reached, because the proxy {error.host}:{error.port} does not answer."
        case aiohttp.ClientHttpProxyError():
            return f"was not reached, because the proxy answered {error.status} {error.message}."
        case aiohttp.ClientSSLError():
            return f"could not be reached securely ({error.__cause__}). Check its address."
        case aiohttp.ClientConnectorError():
            return f"could not be reached ({error.strerror}). Check its address and the connection."
        case aiohttp.ClientResponseError():
            return f"answered HTTP {error.status} {error.message[:100]}. Check its address."
        case ValueError():
            return "has an address that is not understood. Check it, and any proxy's."
    return "closed the connection before it had answered. Try again, or use another."


def _failure(cause: str) -> ReportgenError:
    return ReportgenError(printable(f"Nothing was signed. The timestamp server {cause}"))
