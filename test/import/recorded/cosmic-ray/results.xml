<?xml version='1.0' encoding='utf-8'?>
<testsuite errors="0" failures="24" skips="0" tests="36"><testcase><mutation classname="1658b9354bb546a99087e6938ebcbf7b" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.01s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid + used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="48bfe685d39c49c996f795251fc4cd66" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.01s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid * used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="af2e9d7031d7468689e548254902b12c" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.02s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid / used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="9246e841a282455db6e3daf52840ee09" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.01s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid // used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="9cccf4819cb344b29232b6dc2bdb121e" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.01s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid % used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="0d2fca4fbb9240bb9eb4f6f4337607f6" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.02s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid ** used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="ee61f511247f47b1ba08cac914497b0e" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.01s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid &gt;&gt; used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="384cf4e7006e48208b8c4db8106f1312" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.02s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid &lt;&lt; used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="2dc6d4278947485788e169c8d213c4f4" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.01s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid | used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="e50c299343d946eca8908f51a89c02c7" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.01s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid &amp; used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="4cfa1a1b6078428f99ed55899db746ef" line="8" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.01s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -5,7 +5,7 @@
 
 
 def refund(paid: int, used: int) -&gt; int:
-    return paid - used
+    return paid ^ used
 
 
 class Cart:</failure></testcase><testcase><mutation classname="f2b9c5ec8d3a42379f030058707578ca" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="9b075f90c0df441ea28abda4c27eacbf" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="ecb4d27df2b742e8a33fa53d447ce7e5" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="487f3773fa9549d6bdb3ed80c6dd4c1f" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="126ca5c644ef4008b221aa36cd277160" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="86135c3feeae4fd1aee9fc2b59108d1d" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="6ffeb41fa243431f9f674e876a3779d2" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="fe59e3713ce74a1bb8599c10ef51367a" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="af10ab042a2a40a5a43cc7e34b4417ed" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="957ac825eb6c43a08c4c3e7548efd373" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="c95112548aaf47af9cd1b62bd2ac6638" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="8d0bbb33a03a49e9a7d5f72f1a5d0c1c" line="2" file="shop/fee.py" /></testcase><testcase><mutation classname="4e9f5fa5510a4aff834c9811c4365d36" line="2" file="shop/fee.py" /></testcase><testcase><mutation classname="c70f373fe66f4ccc961aa18912ae99fe" line="2" file="shop/fee.py" /></testcase><testcase><mutation classname="6c3bb30d391a4b09ac2d0cfcb906afc3" line="2" file="shop/fee.py" /></testcase><testcase><mutation classname="2353760dc0ed404fb9ce59acb59e72e6" line="2" file="shop/fee.py" /><failure message="Mutant has survived your unit tests">...                                                                      [100%]
3 passed in 0.01s
--- mutation diff ---
--- a/shop/fee.py
+++ b/shop/fee.py
@@ -1,5 +1,5 @@
 def shipping_fee(total: int, limit: int) -&gt; int:
-    if total &gt;= limit:
+    if total &gt; limit:
         return 0
     return 5
 </failure></testcase><testcase><mutation classname="dd31aa4f426146ccbf6e33cc2e3c8411" line="2" file="shop/fee.py" /></testcase><testcase><mutation classname="8aed12adbde84bef8d145941cf17282f" line="2" file="shop/fee.py" /></testcase><testcase><mutation classname="3a1ce16b7eaa4afa850e7ad8c03dc3d6" line="2" file="shop/fee.py" /></testcase><testcase><mutation classname="a76bc1e0ed6e4601a867b788c607c8db" line="3" file="shop/fee.py" /></testcase><testcase><mutation classname="7e9b2a5dd14443d38731990d5fd4d1c7" line="3" file="shop/fee.py" /></testcase><testcase><mutation classname="88928839549a468798880bf8d486b7e5" line="4" file="shop/fee.py" /></testcase><testcase><mutation classname="9ce9ee6d52b24704bc40a8ed0454ba98" line="4" file="shop/fee.py" /></testcase><testcase><mutation classname="11a9257ba82f48bb873bea1d16e2d263" line="16" file="shop/fee.py" /></testcase><testcase><mutation classname="bd897082fcfd434ab801bcd722ca76e4" line="16" file="shop/fee.py" /></testcase></testsuite>