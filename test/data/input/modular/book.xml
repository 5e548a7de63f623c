<?xml version="1.0"?>
<!DOCTYPE book SYSTEM "https://example.invalid/dtd/main.dtd">
<book><title>&outer;</title><part>&inner;</part></book>
