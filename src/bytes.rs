//! Quick tests on the bytes of a short text.

/// Whether a text is composed (NFC) because all its characters come before the combining marks.
pub(crate) fn is_plainly_composed(text: &str) -> bool {
    text.bytes().all(|byte| byte < 0xcc)
}

/// A table, since a chain of comparisons takes several times as long for each byte.
pub(crate) struct ByteSet([bool; 256]);

impl ByteSet {
    pub(crate) const fn of(mut bytes: &[u8]) -> ByteSet {
        let mut members = [false; 256];
        while let [byte, rest @ ..] = bytes {
            (members[*byte as usize], bytes) = (true, rest);
        }
        ByteSet(members)
    }

    /// With the first bytes of all characters beyond ASCII, but for the letters of Latin-1.
    pub(crate) const fn and_rare_characters(mut self) -> ByteSet {
        let mut byte = 0xc0;
        while byte < 256 {
            self.0[byte] = byte != 0xc3;
            byte += 1;
        }
        self
    }

    #[inline]
    pub(crate) fn has(&self, byte: u8) -> bool {
        self.0[usize::from(byte)]
    }

    #[inline]
    pub(crate) fn occurs_in(&self, text: &str) -> bool {
        (text.bytes()).fold(false, |found, byte| found | self.has(byte))
    }
}
