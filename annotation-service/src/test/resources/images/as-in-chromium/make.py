#!/usr/bin/env python3
"""Makes the images in this folder, and records in shown.csv what Chromium shows for each.

Needs ImageMagick, cjpeg, cwebp and Chromium. Arguments are passed to Chromium, such as --no-sandbox for root.
"""
import base64
import itertools
import json
import re
import struct
import subprocess
import sys
import tempfile
import zlib
from pathlib import Path

WIDTH, HEIGHT = 120, 80
QUARTERS = ["-size", "60x40", "(", "xc:#D9782F", "xc:#000000", "+append", ")",
            "(", "xc:#3264C8", "xc:#606060", "+append", ")", "-append"]
HALF_CLEAR = ["-alpha", "set", "-channel", "A", "-fx", "j<40 ? 0.5 : 1", "+channel"]
GREY = ["-colorspace", "Gray"]
POINTS = [(20, 10), (110, 10), (10, 70), (110, 70), (40, 25), (80, 55)]
# Pinback refuses these, so they have no row.
UNSUPPORTED = {"primaries-gamma.png", "cicp-9-14.png", "cicp-9-16.png", "cicp-9-18.png", "animated-with-poster.png"}


def run(*command, data=None):
    return subprocess.run(command, input=data, stdout=subprocess.PIPE, check=True).stdout


def picture(kind, *options):
    return run("convert", *QUARTERS, "-strip", "-quality", "95", *options, kind + ":-")


# Colour profiles

def fixed(*numbers):
    return b"".join(struct.pack(">i", round(number * 65536)) for number in numbers)


def xyz(*numbers):
    return b"XYZ \0\0\0\0" + fixed(*numbers)


def gamma(exponent):
    return b"curv\0\0\0\0" + struct.pack(">IH", 1, round(exponent * 256))


D50 = (0.9642, 1, 0.8249)
SRGB_CURVE = b"para\0\0\0\0\0\3\0\0" + fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)


def profile(space, tags, device=b"mntr", connection=b"XYZ "):
    tags = {b"wtpt": xyz(*D50), **tags}
    table, body, start = b"", b"", 132 + 12 * len(tags)
    for name, value in tags.items():
        table += name + struct.pack(">II", start + len(body), len(value))
        body += value + bytes(-len(value) % 4)
    header = struct.pack(">I4xI", start + len(body), 0x02400000) + device + space + connection + bytes(12) + b"acsp"
    return (header.ljust(68, b"\0") + fixed(*D50)).ljust(128, b"\0") + struct.pack(">I", len(tags)) + table + body


def rgb_profile(red, green, blue, curve):
    return profile(b"RGB ", {b"rXYZ": xyz(*red), b"gXYZ": xyz(*green), b"bXYZ": xyz(*blue),
                             b"rTRC": curve, b"gTRC": curve, b"bTRC": curve})


def ink_profile():
    """A made-up press, whose inks are far from ideal."""
    grid = b""
    for c, m, y, k in itertools.product((0, 1), repeat=4):
        light = 100 * (1 - .4 * c) * (1 - .5 * m) * (1 - .1 * y) * (1 - .9 * k)
        a, b = (1 - k) * (-30 * c + 60 * m - 5 * y), (1 - k) * (-40 * c - 5 * m + 70 * y)
        grid += bytes([round(light * 2.55), 128 + a, 128 + b])
    ramp = bytes(range(256))
    table = b"mft1\0\0\0\0\4\3\2\0" + fixed(1, 0, 0, 0, 1, 0, 0, 0, 1) + ramp * 4 + grid + ramp * 3
    return profile(b"CMYK", {b"A2B0": table}, b"prtr", b"Lab ")


P3 = rgb_profile((.5151, .2412, -.0011), (.2920, .6922, .0419), (.1571, .0666, .7841), SRGB_CURVE)
PROFILES = {
    "p3": P3,
    "wide": rgb_profile((.6097, .3111, .0195), (.2053, .6257, .0609), (.1492, .0632, .7446), gamma(1.8)),
    "grey": profile(b"GRAY", {b"kTRC": gamma(1.8)}),
    "ink": ink_profile(),
    "cut": P3[:200],
    "empty": profile(b"RGB ", {}),
}


# PNG

def chunk(name, data):
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def chunks(png):
    at = 8
    while at < len(png):
        length, name = struct.unpack_from(">I4s", png, at)
        yield name, png[at + 8:at + 8 + length]
        at += 12 + length


def png(colour_type, depth, *options):
    return picture("png", *options, "-define", f"png:color-type={colour_type}", "-define", f"png:bit-depth={depth}")


def early(png_file, *extra):
    return png_file[:33] + b"".join(extra) + png_file[33:]


def late(png_file, extra):
    return png_file[:-12] + extra + png_file[-12:]


def iccp(data):
    return chunk(b"iCCP", b"profile\0\0" + zlib.compress(data))


def gama(value):
    return chunk(b"gAMA", struct.pack(">I", value))


def cicp(*codes):
    return chunk(b"cICP", bytes(codes))


def exif(orientation):
    return b"MM\0*" + struct.pack(">IHHHIHHI", 8, 1, 0x112, 3, 1, orientation, 0, 0)


def frame_control(number, width, height, x, y):
    return chunk(b"fcTL", struct.pack(">5I2H2B", number, width, height, x, y, 600, 1, 0, 0))


def frame_data(number, png_file):
    return chunk(b"fdAT", struct.pack(">I", number) + b"".join(d for name, d in chunks(png_file) if name == b"IDAT"))


def pngs():
    rgb, grey = png(2, 8), png(0, 8, *GREY)
    kinds = {"rgb": rgb, "rgb16": png(2, 16), "rgba": png(6, 8, *HALF_CLEAR), "palette": picture("png8"),
             "grey": grey, "grey2": png(0, 2, *GREY, "-depth", "2"), "greya16": png(4, 16, *GREY, *HALF_CLEAR)}
    for kind, file in kinds.items():
        yield f"{kind}-p3-profile", early(file, iccp(P3))
        yield f"{kind}-grey-profile", early(file, iccp(PROFILES["grey"]))
        yield f"{kind}-gamma", early(file, gama(70000))
    for name in ("wide", "ink", "cut", "empty"):
        yield f"rgb-{name}-profile", early(rgb, iccp(PROFILES[name]))
    wide = chunk(b"cHRM", struct.pack(">8I", 34570, 35850, 68000, 32000, 21000, 71000, 15000, 6000))
    usual = chunk(b"cHRM", struct.pack(">8I", 31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000))
    srgb = chunk(b"sRGB", b"\0")
    for name, extra in {
        "usual-gamma": [gama(45455)], "zero-gamma": [gama(0)], "primaries": [wide],
        "primaries-gamma": [wide, gama(55556)],
        "windows-screenshot": [srgb, gama(45455)],
        "mac-screenshot": [iccp(P3), cicp(12, 13, 0, 1), chunk(b"eXIf", exif(1))],
        "imagemagick-export": [gama(45455), usual],
        "photoshop-export": [iccp(PROFILES["wide"]), wide],
        "srgb-gamma": [srgb, gama(100000)], "srgb-profile": [srgb, iccp(P3)], "profile-gamma": [iccp(P3), gama(100000)],
        "cut-profile-gamma": [iccp(PROFILES["cut"]), gama(100000)],
        "grey-profile-gamma": [iccp(PROFILES["grey"]), gama(100000)],
        "uncompressed-profile": [chunk(b"iCCP", b"profile\0\0" + P3)],
        "profile-bad-checksum": [iccp(P3)[:-4] + bytes(4)],
        "cicp-profile": [cicp(1, 13, 0, 1), iccp(P3)], "unknown-cicp-profile": [cicp(2, 2, 0, 1), iccp(P3)],
        "cicp-narrow": [cicp(12, 13, 0, 0)],
        "exif": [chunk(b"eXIf", exif(3))],
    }.items():
        yield name, early(rgb, *extra)
    for primaries, transfer in [(12, 13), (9, 14), (1, 1), (9, 16), (9, 18)]:
        yield f"cicp-{primaries}-{transfer}", early(rgb, cicp(primaries, transfer, 0, 1))
    yield "rgb-clear-colour", early(rgb, chunk(b"tRNS", struct.pack(">3H", 0x32, 0x64, 0xC8)))
    yield "grey-clear-colour", early(grey, chunk(b"tRNS", struct.pack(">H", 0x60)))
    yield "grey2-clear-colour", early(kinds["grey2"], chunk(b"tRNS", struct.pack(">H", 1)))
    yield "late-profile", late(rgb, iccp(P3))
    yield "late-exif", late(rgb, chunk(b"eXIf", exif(3)))
    yield "no-end", kinds["palette"][:-12]
    yield "trailer", rgb + b"trailer"
    other, small = png(2, 8, "-negate"), png(2, 8, "-negate", "-scale", "50%")
    two_frames, whole = chunk(b"acTL", struct.pack(">2I", 2, 0)), frame_control(0, WIDTH, HEIGHT, 0, 0)
    yield "animated", late(early(rgb, two_frames, whole), frame_control(1, 60, 40, 30, 20) + frame_data(2, small))
    second = frame_control(2, WIDTH, HEIGHT, 0, 0) + frame_data(3, rgb)
    yield "animated-with-poster", late(early(rgb, two_frames), whole + frame_data(1, other) + second)


# JPEG

def segment(marker, data):
    return bytes([0xFF, marker]) + struct.pack(">H", len(data) + 2) + data


def with_profile(jpeg, *parts):
    return jpeg[:2] + b"".join(
        segment(0xE2, b"ICC_PROFILE\0" + bytes([number, len(parts)]) + data) for number, data in parts) + jpeg[2:]


def without(marker, jpeg):
    at, kept = 2, jpeg[:2]
    while jpeg[at + 1] != 0xDA:
        end = at + 2 + struct.unpack_from(">H", jpeg, at + 2)[0]
        kept += b"" if jpeg[at + 1] == marker else jpeg[at:end]
        at = end
    return kept + jpeg[at:]


def jpegs():
    plain, progressive = picture("jpg"), picture("jpg", "-interlace", "JPEG")
    ycck = picture("jpg", "-colorspace", "CMYK")
    cmyk = re.sub(rb"(?s)(Adobe.{6})\x02", lambda found: found[1] + b"\0", ycck)
    for kind, file in {"colour": plain, "grey": picture("jpg", *GREY), "ycck": ycck, "cmyk": cmyk}.items():
        yield kind, file
        for name in ("wide", "grey", "ink", "cut"):
            yield f"{kind}-{name}-profile", with_profile(file, (1, PROFILES[name]))
    yield "profile-in-parts", with_profile(plain, (2, P3[100:]), (1, P3[:100]))
    yield "profile-part-twice", with_profile(plain, (1, P3), (1, P3))
    yield "cmyk-unmarked", without(0xEE, ycck)
    yield "unmarked", without(0xE0, plain)
    yield "rgb", plain[:2] + segment(0xEE, b"Adobe\0\x64" + bytes(5)) + without(0xE0, plain)[2:]
    yield "no-huffman-tables", without(0xC4, picture("jpg", "-define", "jpeg:optimize-coding=false"))
    yield "16-bit-tables", run("cjpeg", "-quality", "3", data=picture("ppm", "-depth", "8"))
    yield "stray-bytes", plain[:20] + b"stray" + plain[20:]
    for kind, file in {"baseline": plain, "progressive": progressive}.items():
        yield f"{kind}-no-end", file[:-2]
        yield f"{kind}-trailer", file + b"trailer\xff\xd8\xff\xda\0\1"
        yield f"{kind}-no-end-trailer", file[:-2] + b"\0\0trailer" * 8
    upside_down = plain[:2] + segment(0xE1, b"Exif\0\0" + exif(3)) + plain[2:]
    yield "phone-photo", with_profile(upside_down, (1, P3)) + progressive  # A gain map follows the photo.
    yield "panorama", plain.replace(b"\x11\x00\x3f\x00", b"\x11\x00\x00\x00")[:-2] + b"\0\0trailer" * 8


# WebP

def riff_chunk(name, data):
    return name + struct.pack("<I", len(data)) + data + bytes(len(data) % 2)


def cwebp(png_file, *options):
    return run("cwebp", "-quiet", *options, "-o", "-", "--", "-", data=png_file)


def image_chunks(webp):
    return webp[30:] if webp[12:16] == b"VP8X" else webp[12:]


def triples(*numbers):
    return b"".join(number.to_bytes(3, "little") for number in numbers)


def extended(flags, *parts, size=(WIDTH, HEIGHT)):
    header = riff_chunk(b"VP8X", bytes([flags, 0, 0, 0]) + triples(size[0] - 1, size[1] - 1))
    return riff_chunk(b"RIFF", b"WEBP" + header + b"".join(parts))


def frame(webp, x, y, width, height):
    return riff_chunk(b"ANMF", triples(x // 2, y // 2, width - 1, height - 1, 60000) + b"\0" + image_chunks(webp))


def webps():
    animated, has_exif, has_alpha, has_profile = 0x02, 0x08, 0x10, 0x20
    green_background = riff_chunk(b"ANIM", b"\0\xff\0\xff\0\0")
    opaque, clear = png(2, 8), png(6, 8, *HALF_CLEAR)
    for kind, options in {"lossy": ["-q", "95"], "lossless": ["-lossless"]}.items():
        plain = cwebp(opaque, *options)
        yield f"{kind}-alpha", cwebp(clear, *options)
        yield f"{kind}-trailer", plain + b"trailer"
        for name in ("p3", "grey", "cut"):
            yield f"{kind}-{name}-profile", extended(
                has_profile, riff_chunk(b"ICCP", PROFILES[name]), image_chunks(plain))
        for name, flags, first in [("offset", 0, png(2, 8, "-scale", "50%")),
                                   ("offset-alpha", has_alpha, png(6, 8, *HALF_CLEAR, "-scale", "50%"))]:
            yield f"{kind}-animated-{name}", extended(
                animated | flags, green_background, frame(cwebp(first, *options), 30, 20, 60, 40),
                frame(plain, 0, 0, WIDTH, HEIGHT))
        yield f"{kind}-blank", cwebp(run("convert", "-size", "1920x1080", "xc:#D9782F", "png:-"), *options)
    yield "unannounced-alpha", extended(0, image_chunks(cwebp(clear, "-q", "95")))
    yield "unannounced-profile", extended(0, riff_chunk(b"ICCP", P3), image_chunks(plain))
    yield "exif", extended(has_exif, image_chunks(plain), riff_chunk(b"EXIF", exif(3)))
    lossy = image_chunks(cwebp(opaque, "-q", "95"))
    for prediction in range(4):
        plane = bytes(200 if at in (0, 20, 70, 30 * WIDTH) else 0 if prediction else 99 for at in range(WIDTH * HEIGHT))
        yield f"raw-alpha-{prediction}", extended(has_alpha, riff_chunk(b"ALPH", bytes([prediction << 2]) + plane), lossy)


# Chromium

DRAW = """<body><script>
Promise.all(Object.entries(%s).map(async ([name, bytes]) => {
  const image = new Image();
  await new Promise((done) => Object.assign(image, {onload: done, onerror: done, src: "data:image/png;base64," + bytes}));
  if (!image.naturalWidth) return name + ",refused";
  const canvas = Object.assign(document.createElement("canvas"), {width: image.naturalWidth, height: image.naturalHeight});
  const pen = canvas.getContext("2d");
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0);
  return [name, canvas.width, canvas.height, %s].join();
})).then((rows) => { document.body.textContent = "\\n" + rows.join("\\n") + "\\n"; });
</script>"""
COLOURS = """...%s.map(([x, y]) =>
  [...pen.getImageData(x, y, 1, 1).data.slice(0, 3)].map((value) => value.toString(16).padStart(2, "0")).join(""))"""


def shown(files, measure):
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder, "draw.html")
        page.write_text(DRAW % (json.dumps({n: base64.b64encode(d).decode() for n, d in files.items()}), measure))
        dom = run("chromium", "--headless", "--disable-background-networking", "--force-color-profile=srgb",
                  f"--user-data-dir={folder}", "--virtual-time-budget=5000", "--dump-dom", *sys.argv[1:], page.as_uri())
    return [row for row in dom.decode().splitlines() if not row.startswith("<")]


def images():
    kinds = {"png": pngs(), "jpg": jpegs(), "webp": webps()}
    return {f"{name}.{extension}": data for extension, files in kinds.items() for name, data in files}


if __name__ == "__main__":
    here, made = Path(__file__).parent, images()
    for file_name, content in made.items():
        (here / file_name).write_bytes(content)
    heading = "file,width,height," + ",".join(f"{x} {y}" for x, y in POINTS)
    supported = {name: data for name, data in made.items() if name not in UNSUPPORTED}
    (here / "shown.csv").write_text("\n".join([heading, *shown(supported, COLOURS % json.dumps(POINTS))]) + "\n")
