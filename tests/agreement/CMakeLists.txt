tate3_test(agreement SOURCES joux_test.cpp key_file_test.cpp LINK tate3_agreement OpenSSL::Crypto)
